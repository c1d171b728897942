-- Transactions, and threads that nothing can wake.
import Control.Applicative
import Control.Concurrent
import Control.Concurrent.STM
import Control.Exception
import Control.Monad
import GHC.Conc (ThreadStatus (..), threadStatus)
import System.Environment
import System.IO.Unsafe
import System.Mem

main :: IO ()
main = do
  [scene] <- getArgs
  case scene of
    "transfers" -> transfers
    "retry" -> retries
    "orElse" -> choices
    "catch" -> catching
    "abort" -> aborting
    "structures" -> structures
    "deadlock-mvar" -> newEmptyMVar >>= \box -> report (takeMVar box) >> newEmptyMVar >>= takeMVar
    "deadlock-stm" -> newTVarIO False >>= \flag -> report (atomically (readTVar flag >>= check)) >> atomically retry
    "deadlock-cycle" -> circle
    "deadlock-reachable" -> reachable

settle :: ThreadId -> IO ThreadStatus
settle thread = do
  status <- threadStatus thread
  if status == ThreadRunning then yield >> settle thread else return status

report :: IO () -> IO ()
report action = action `catch` \e -> print (e :: SomeException)

transfers = do
  accounts <- replicateM 4 (newTVarIO (100 :: Int))
  running <- newTVarIO (6 :: Int)
  forM_ [1 .. 6] $ \name -> forkIO $ do
    forM_ [1 .. 15] $ \i -> do
      atomically $ do
        modifyTVar' (accounts !! ((name + i) `mod` 4)) (subtract i)
        modifyTVar (accounts !! (name * i `mod` 4)) (+ i)
      total <- atomically (sum <$> mapM readTVar accounts)
      when (total /= 400) (print total)
      yield
    atomically (modifyTVar' running pred)
  atomically (readTVar running >>= check . (== 0))
  mapM readTVarIO accounts >>= print

retries = do
  level <- newTVarIO (0 :: Int)
  threads <- forM [3, 1, 2] $ \n -> forkIO (atomically (readTVar level >>= check . (>= n)))
  forM_ [0 .. 3] $ \n -> atomically (writeTVar level n) >> mapM settle threads >>= print

choices = do
  [a, b, trace] <- mapM newTVarIO ["", "", ""]
  let from name box = modifyTVar trace (++ name) >> readTVar box >>= \x -> check (x /= "") >> swapTVar box ""
      either' = from "a" a `orElse` (retry <|> from "b" b)
  atomically (optional either') >>= print
  forM_ [b, a] $ \box -> do
    result <- newEmptyMVar
    forkIO (atomically either' >>= putMVar result) >>= settle >>= print
    atomically (writeTVar box "full")
    takeMVar result >>= putStrLn
  readTVarIO trace >>= putStrLn

catching = do
  trace <- newTVarIO ""
  let note c = modifyTVar trace (c :)
      arithmetic :: ArithException -> STM ()
      arithmetic _ = note 'h'
  atomically (note 'a' >> catchSTM (note 'x' >> throwSTM Overflow) arithmetic >> note 'b')
  atomically (catchSTM (catchSTM (note 'x' >> (return $! error "pure")) arithmetic) (\(ErrorCall _) -> note 'e'))
  atomically (catchSTM (note 'x' >> retry) arithmetic `orElse` note 'r')
  atomically (catchSTM ((note 'x' >> throwSTM Underflow) `orElse` note 'x') arithmetic)
  readTVarIO trace >>= putStrLn . reverse

aborting = do
  count <- newTVarIO (1 :: Int)
  report (atomically (writeTVar count 2 >> throwSTM Overflow))
  report (atomically (writeTVar count 0 >> readTVar count >>= \n -> check (1 `div` n > 0)))
  readTVarIO count >>= print

structures = do
  queue <- newTQueueIO
  bounded <- newTBQueueIO 2
  channel <- newTChanIO
  result <- newEmptyTMVarIO
  copy <- atomically (dupTChan channel)
  _ <- forkIO (forever (atomically (readTQueue queue >>= writeTBQueue bounded . (* 2))))
  _ <- forkIO (forever (atomically (readTBQueue bounded >>= writeTChan channel . (+ 1))))
  _ <- forkIO (replicateM 10 (atomically (readTChan channel)) >>= atomically . putTMVar result)
  mapM_ (atomically . writeTQueue queue) [1 .. 10 :: Int]
  atomically (takeTMVar result) >>= print
  atomically ((,,) <$> peekTChan copy <*> tryReadTQueue queue <*> isEmptyTBQueue bounded) >>= print

-- Two threads each wait for the other, while the main thread is not blocked.
circle = do
  [left, right] <- replicateM 2 newEmptyMVar
  ended <- newTVarIO []
  forM_ [(left, right), (right, left)] $ \(from, to) ->
    forkIO ((takeMVar from >>= putMVar to) `catch` \e@BlockedIndefinitelyOnMVar -> atomically (modifyTVar ended (e :)))
  let await = performGC >> yield >> readTVarIO ended >>= \all -> if length all < 2 then await else print all
  await

-- A sleeper can still wake the thread.
reachable = do
  box <- newEmptyMVar
  _ <- forkIO (threadDelay 1000 >> performGC >> threadDelay 1000 >> putMVar box "woken")
  takeMVar box >>= putStrLn
