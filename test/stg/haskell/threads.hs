{-# OPTIONS_GHC -fno-omit-yields #-}
-- Forking, waiting and MVars. What each scene prints does not depend on where threads are switched.
import Control.Concurrent
import Control.Exception
import Control.Monad
import Data.IORef
import GHC.Conc hiding (withMVar)
import System.Environment
import System.IO.Unsafe
import System.Timeout

main :: IO ()
main = do
  [scene] <- getArgs
  case scene of
    "fork" -> fork
    "yield" -> turns
    "delay" -> delays
    "status" -> statuses
    "pre-emption" -> preemption
    "fairness" -> fairness
    "try" -> tries
    "read" -> readers
    "black-hole" -> blackHole
    "channels" -> channels
    "timeout" -> timeouts

-- Starts a thread, and waits until it can go no further.
blocked :: IO () -> IO ThreadId
blocked action = forkIO action >>= \thread -> settle thread >> return thread

settle :: ThreadId -> IO ThreadStatus
settle thread = do
  status <- threadStatus thread
  if status == ThreadRunning then yield >> settle thread else return status

fork = do
  let tree :: Int -> IO Int
      tree 0 = return 1
      tree depth = do
        boxes <- replicateM 2 newEmptyMVar
        forM_ boxes $ \box -> forkIO (tree (depth - 1) >>= putMVar box)
        (+ 1) . sum <$> mapM takeMVar boxes
  tree 6 >>= print
  self <- myThreadId
  box <- newEmptyMVar
  child <- forkIO (myThreadId >>= putMVar box)
  named <- takeMVar box
  labelThread child "child"
  print (named == child, self == child, compare self child)
  forkIO (throwIO (userError "only the child fails")) >>= settle >>= print
  _ <- forkFinally (evaluate (1 `div` (0 :: Int))) (putMVar box . const self <=< print)
  void (takeMVar box)
  -- The program ends with its main thread.
  void (forkIO (threadDelay 60000000 >> putStrLn "too late"))

turns = do
  turn <- newIORef (0 :: Int)
  done <- newEmptyMVar
  let await n = readIORef turn >>= \now -> when (now /= n) (yield >> await n)
  forM_ (zip [0 ..] "abc") $ \(first, name) -> forkIO $ do
    forM_ [first, first + 3 .. 8] $ \n -> await n >> print (name, n) >> writeIORef turn (n + 1)
    putMVar done ()
  replicateM_ 3 (takeMVar done)

delays = do
  woken <- newChan
  forM_ [3, 1, 2 :: Int] $ \n -> forkIO (threadDelay (n * 100000) >> writeChan woken n)
  replicateM 3 (readChan woken) >>= print
  threadDelay 0 >> threadDelay (-1)

statuses = do
  myThreadId >>= threadStatus >>= print
  box <- newEmptyMVar
  full <- newMVar ()
  flag <- newTVarIO False
  let watch = atomically (readTVar flag >>= \up -> unless up retry)
  threads <- mapM blocked [return (), takeMVar box, putMVar full (), watch]
  mapM threadStatus threads >>= print
  putMVar box () >> takeMVar full >> atomically (writeTVar flag True)
  mapM settle threads >>= print

preemption = do
  let spin :: Int -> Int
      spin n = if n == 0 then 0 else spin (n * 3 `rem` 1000003)
      watch flag = readIORef flag >>= \up -> unless up (watch flag)
  started <- newEmptyMVar
  spinner <- forkIO (putMVar started () >> void (evaluate (spin 1)))
  takeMVar started >> yield
  putStrLn "the loop let another thread run"
  killThread spinner
  flag <- newIORef False
  _ <- forkIO (threadDelay 1000 >> writeIORef flag True)
  watch flag
  putStrLn "a sleeper woke while the main thread was busy"

fairness = do
  box <- newEmptyMVar
  results <- forM "abcde" $ \name -> do
    result <- newEmptyMVar
    _ <- blocked (takeMVar box >>= \n -> putMVar result (name, n))
    return result
  mapM_ (putMVar box) [1 .. 5 :: Int]
  mapM takeMVar results >>= print
  putMVar box 0
  forM_ [1 .. 5] (blocked . putMVar box)
  replicateM 6 (takeMVar box) >>= print

tries = do
  box <- newEmptyMVar
  let look = (,) <$> isEmptyMVar box <*> tryReadMVar box >>= print
  look >> tryTakeMVar box >>= print
  mapM (tryPutMVar box) "ab" >>= print
  look
  _ <- blocked (putMVar box 'c')
  replicateM 3 (tryTakeMVar box) >>= print
  result <- newEmptyMVar
  _ <- blocked (takeMVar box >>= putMVar result)
  tryPutMVar box 'd' >>= print
  look >> takeMVar result >>= print

-- Readers all see the next value, even those that came after a taker.
readers = do
  box <- newEmptyMVar
  results <- forM [readMVar, takeMVar, readMVar, takeMVar] $ \get -> do
    result <- newEmptyMVar
    _ <- blocked (get box >>= putMVar result)
    return result
  mapM_ (putMVar box) "xyz"
  mapM takeMVar results >>= print
  swapMVar box '!' >>= print
  modifyMVar box (\c -> return (succ c, c)) >>= print
  withMVar box print

blackHole = do
  gate <- newEmptyMVar
  shared <- unsafeInterleaveIO (putStrLn "evaluated once" >> takeMVar gate)
  results <- newChan
  threads <- replicateM 4 (blocked (evaluate shared >>= writeChan results))
  mapM threadStatus threads >>= print
  putMVar gate (42 :: Int)
  replicateM 4 (readChan results) >>= print

channels = do
  jobs <- newChan
  copy <- dupChan jobs
  total <- newMVar 0
  permits <- newQSem 2
  inside <- newIORef (0 :: Int)
  done <- newEmptyMVar
  replicateM_ 5 . forkIO $ do
    crowds <- replicateM 4 . bracket_ (waitQSem permits) (signalQSem permits) $ do
      crowd <- atomicModifyIORef' inside (\n -> (n + 1, n + 1))
      job <- readChan jobs
      yield
      modifyMVar_ total (return . (+ job))
      atomicModifyIORef' inside (\n -> (n - 1, crowd))
    putMVar done (maximum crowds)
  writeList2Chan jobs [1 .. 20 :: Int]
  replicateM 5 (takeMVar done) >>= print . all (<= 2)
  readMVar total >>= print
  getChanContents copy >>= print . take 20

timeouts = do
  timeout 60000000 (return 'a') >>= print
  timeout 1000 (threadDelay 60000000) >>= print
  timeout 1000 (evaluate (length [1 :: Integer ..])) >>= print
  timeout 60000000 (timeout 1000 (forever yield :: IO ())) >>= print
  timeout 1000 (timeout 60000000 (forever yield :: IO ())) >>= print
