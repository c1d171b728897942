-- Threads that may be killed at any moment move money, while another adds it up.
import Control.Concurrent
import Control.Exception
import Control.Monad
import GHC.Conc
import System.Environment

move :: Int -> TVar Int -> TVar Int -> STM ()
move amount from to = do
  readTVar to >>= \n -> writeTVar to $! n + sum (replicate amount 1)
  left <- readTVar from
  when (left < amount) retry
  when (amount == 7) (throwSTM Overflow)
  writeTVar from $! left - sum (replicate amount 1)

-- One round for each character of the argument.
main :: IO ()
main = getArgs >>= \args -> replicateM_ (length (concat args)) scenario

scenario :: IO ()
scenario = do
  accounts <- replicateM 3 (newTVarIO 10)
  done <- newEmptyMVar
  let account n = accounts !! (n `mod` 3)
      total = atomically (sum <$> mapM readTVar accounts)
      work name = forM_ [1 .. 8] $ \n ->
        let attempt = move n (account (name + n)) (account (name + n + 1)) `orElse` return ()
         in atomically (attempt `catchSTM` \e -> const (return ()) (e :: ArithException))
  forM_ [1 .. 4] $ \name -> uninterruptibleMask $ \restore -> do
    thread <- forkIO (try (restore (work name)) >>= \r -> putMVar done (either (== ThreadKilled) (const False) r))
    labelThread thread "victim"
  totals <- replicateM 6 (yield >> total)
  killed <- replicateM 4 (takeMVar done)
  end <- total
  print (all (== 30) (end : totals))
  print (or killed)
