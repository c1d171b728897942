-- Threads lend money between a few accounts, and wait when one has too little.
import Control.Concurrent
import Control.Monad
import GHC.Conc
import System.Environment (getArgs)

transfer :: Int -> TVar Int -> TVar Int -> STM ()
transfer amount from to = do
  balance <- readTVar from
  when (balance < amount) retry
  writeTVar from $! balance - amount
  other <- readTVar to
  writeTVar to $! other + amount

-- Every loan is paid back to the bank, and only the bank can run short, so no schedule deadlocks.
customer :: TVar Int -> [TVar Int] -> Int -> Int -> IO ()
customer bank accounts name rounds = forM_ [1 .. rounds] $ \i -> do
  let account = accounts !! ((name + i) `mod` length accounts)
      amount = 1 + (name * i) `mod` 50
  atomically (transfer amount bank account)
  when (i `mod` 4 == 0) yield
  atomically (transfer amount account bank)

main :: IO ()
main = do
  n <- size
  bank <- newTVarIO 200
  accounts <- replicateM 8 (newTVarIO 0)
  running <- newTVarIO (20 :: Int)
  forM_ [1 .. 20] $ \name -> forkIO $ do
    customer bank accounts name n
    atomically (readTVar running >>= writeTVar running . subtract 1)
  atomically (readTVar running >>= \left -> when (left > 0) retry)
  mapM readTVarIO (bank : accounts) >>= print

size :: IO Int
size = do
  args <- getArgs
  return (case args of [arg] -> read arg; _ -> 200000)
