-- Sums ranges with a tree of threads, each of which forks two more and waits for them.
import Control.Concurrent
import Control.Monad
import System.Environment (getArgs)

spawn :: IO Int -> IO (MVar Int)
spawn action = do
  result <- newEmptyMVar
  _ <- forkIO (action >>= \x -> putMVar result $! x)
  return result

total :: Int -> Int -> IO Int
total from to
  | from == to = return from
  | otherwise = do
      let middle = (from + to) `div` 2
      left <- spawn (total from middle)
      right <- spawn (total (middle + 1) to)
      liftM2 (+) (takeMVar left) (takeMVar right)

main :: IO ()
main = do
  n <- size
  sums <- forM [1 .. n] $ \i -> total i (i + 999)
  print (sum sums)

size :: IO Int
size = do
  args <- getArgs
  return (case args of [arg] -> read arg; _ -> 800)
