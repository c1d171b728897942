-- Numbers pass through an MVar, a TVar and a shared thunk. If a wake-up is lost, the program deadlocks.
import Control.Concurrent
import Control.Monad
import GHC.Conc
import System.Environment

-- One round for each character of the argument.
main :: IO ()
main = getArgs >>= \args -> replicateM_ (length (concat args)) scenario

scenario :: IO ()
scenario = do
  first <- newEmptyMVar
  second <- newTVarIO []
  results <- newEmptyMVar
  size <- newMVar 60 >>= readMVar
  let shared = length (show (product [1 .. size :: Integer]))
  forM_ [0, 10, 20] $ \from -> forkIO $ forM_ [from + 1 .. from + 4] $ \n -> putMVar first n >> threadDelay (n `mod` 3)
  replicateM_ 2 $ forkIO $ replicateM_ 6 $ do
    n <- takeMVar first
    atomically $ readTVar second >>= \held -> if length held > 1 then retry else writeTVar second (n : held)
  replicateM_ 3 $ forkIO $ do
    taken <- replicateM 4 $ atomically $ do
      held <- readTVar second
      case held of
        [] -> retry
        n : rest -> writeTVar second rest >> return n
    putMVar results $! sum taken + shared
  replicateM 3 (takeMVar results) >>= print . sum
