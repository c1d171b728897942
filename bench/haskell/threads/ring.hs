-- Passes a token round a ring of 503 threads.
import Control.Concurrent
import Control.Monad
import System.Environment (getArgs)

relay :: MVar Int -> Int -> MVar Int -> MVar Int -> IO ()
relay done name from to = forever $ do
  token <- takeMVar from
  if token == 0 then putMVar done name else putMVar to $! token - 1

main :: IO ()
main = do
  n <- size
  done <- newEmptyMVar
  boxes <- replicateM 503 newEmptyMVar
  forM_ (zip3 [1 ..] boxes (tail (cycle boxes))) $ \(name, from, to) -> forkIO (relay done name from to)
  putMVar (head boxes) n
  takeMVar done >>= print

size :: IO Int
size = do
  args <- getArgs
  return (case args of [arg] -> read arg; _ -> 30000000)
