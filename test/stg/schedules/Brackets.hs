-- Threads that may be killed at any moment take a lock, and evaluate one long thunk while they hold it.
import Control.Concurrent
import Control.Exception
import Control.Monad
import Data.IORef
import GHC.Conc
import System.IO.Unsafe
import System.Environment

-- One round for each character of the argument.
main :: IO ()
main = getArgs >>= \args -> replicateM_ (length (concat args)) scenario

scenario :: IO ()
scenario = do
  lock <- newMVar ()
  done <- newEmptyMVar
  [taken, released, steps] <- replicateM 3 (newIORef (0 :: Int))
  let count counter = atomicModifyIORef' counter (\n -> (n + 1, ()))
      shared = sum [unsafePerformIO (count steps >> return n) | n <- [1 .. 40 :: Int]]
      work = replicateM_ 3 $
        bracket (takeMVar lock >> count taken) (\_ -> count released >> putMVar lock ()) (\_ -> yield >> evaluate shared)
  replicateM_ 4 $ uninterruptibleMask $ \restore -> do
    thread <- forkIO (try (restore work) >>= \r -> putMVar done (either (== ThreadKilled) (const False) r))
    labelThread thread "victim"
  killed <- replicateM 4 (takeMVar done)
  takeMVar lock
  isEven <- (==) <$> readIORef taken <*> readIORef released
  result <- evaluate shared
  stepCount <- readIORef steps
  print (isEven && result == 820 && stepCount == 40)
  print (or killed)
