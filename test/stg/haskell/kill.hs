-- Asynchronous exceptions. What each scene prints does not depend on where threads are switched.
import Control.Concurrent
import Control.Exception
import Control.Monad
import Data.IORef
import GHC.Conc hiding (Signal)
import System.Environment
import System.IO.Unsafe

data Signal = Signal Int deriving (Show)

instance Exception Signal

main :: IO ()
main = do
  [scene] <- getArgs
  case scene of
    "running" -> victim (forever yield) >>= kill >> victim (void (evaluate (length [1 :: Integer ..]))) >>= kill
    "finished" -> blocked (return ()) >>= \thread -> killThread thread >> threadStatus thread >>= print
    "self" -> self
    "mvar" -> mvar
    "black-hole" -> blackHole
    "stm" -> stm
    "delay" -> victim (threadDelay 60000000) >>= \(thread, end) -> settle thread >> kill (thread, end)
    "thrower" -> thrower
    "masks" -> masks
    "masked" -> masked
    "interruptible" -> interruptibly
    "uninterruptible" -> uninterruptibly
    "mutual" -> replicateM 20 mutual >>= print
    "resume" -> resume
    "resume-deep" -> resumeDeep
    "bracket" -> brackets

settle :: ThreadId -> IO ThreadStatus
settle thread = do
  status <- threadStatus thread
  if status == ThreadRunning then yield >> settle thread else return status

blocked :: IO () -> IO ThreadId
blocked action = forkIO action >>= \thread -> settle thread >> return thread

type Victim = (ThreadId, MVar (Either SomeException ()))

-- A thread that has started, and where it reports how it ended.
victim :: IO () -> IO Victim
victim action = do
  started <- newEmptyMVar
  end <- newEmptyMVar
  thread <- forkFinally (putMVar started () >> action) (putMVar end)
  takeMVar started
  return (thread, end)

waiting :: IO () -> IO Victim
waiting action = victim action >>= \it -> settle (fst it) >>= print >> return it

kill, outcome :: Victim -> IO ()
kill it = killThread (fst it) >> outcome it
outcome (_, end) = takeMVar end >>= print

self = do
  me <- myThreadId
  forM_ [id, mask_, uninterruptibleMask_] $ \within ->
    within (throwTo me (Signal 1) >> putStrLn "not reached") `catch` \(Signal n) -> print n
  killThread me

mvar = do
  box <- newEmptyMVar
  [first, middle, reader, final] <- mapM waiting [takeMVar box, takeMVar box, readMVar box, takeMVar box]
  kill middle >> kill reader
  putMVar box () >> outcome first >> putMVar box () >> outcome final
  full <- newMVar 'a'
  [lost, kept] <- mapM (waiting . putMVar full) "bc"
  kill lost
  replicateM 3 (tryTakeMVar full) >>= print
  outcome kept

blackHole = do
  gate <- newEmptyMVar
  shared <- unsafeInterleaveIO (putStrLn "evaluated once" >> takeMVar gate)
  [owner, first, second] <- replicateM 3 (waiting (evaluate shared >>= putStrLn))
  kill first >> kill owner
  settle (fst second) >>= print
  putMVar gate "taken over"
  outcome second

stm = do
  account <- newTVarIO (0 :: Int)
  waiting (atomically (writeTVar account 1 >> retry)) >>= kill
  inside <- newIORef False
  let endless = writeTVar account 2 >> unsafeIOToSTM (writeIORef inside True) >> (return $! length [1 :: Integer ..])
      await = readIORef inside >>= \is -> unless is (yield >> await)
  it <- victim (void (atomically endless))
  await >> kill it
  readTVarIO account >>= print

thrower = do
  gate <- newEmptyMVar
  target <- waiting (uninterruptibleMask_ (takeMVar gate))
  waiting (throwTo (fst target) (Signal 1)) >>= kill
  putMVar gate () >> outcome target

masks = do
  let state = getMaskingState >>= print
      inChild = newEmptyMVar >>= \done -> forkIO (state >> putMVar done ()) >> takeMVar done
      inHandler = throwIO (Signal 0) `catch` \(Signal _) -> state
      unmaskedChild = newEmptyMVar >>= \done ->
        forkIOWithUnmask (\unmask -> unmask state >> putMVar done ()) >> takeMVar done
  forM_ [id, mask_, uninterruptibleMask_] $ \within -> do
    within (state >> inChild >> inHandler >> state >> unmaskedChild >> interruptible state)
    within (mask (\restore -> state >> restore state))
    within (uninterruptibleMask (\restore -> state >> restore state))
    within (throwIO (Signal 0)) `catch` \(Signal _) -> state
    state

-- A throw waits for the end of the mask, and so does its thrower.
masked = do
  stop <- newIORef False
  inside <- newEmptyMVar
  let work = readIORef stop >>= \done -> unless done (yield >> work)
  target <- victim (mask_ (putMVar inside () >> work >> putStrLn "finished the masked work") >> forever yield)
  takeMVar inside
  sender <- waiting (throwTo (fst target) (Signal 7))
  writeIORef stop True
  mapM (takeMVar . snd) [target, sender] >>= print

interruptibly = do
  never <- newEmptyMVar
  forM_ [takeMVar never, atomically retry `catch` \BlockedIndefinitelyOnSTM -> takeMVar never] $ \wait ->
    victim (mask_ wait) >>= \it -> settle (fst it) >> kill it
  victim (mask_ (threadDelay 60000000)) >>= kill
  victim (mask_ (forever (yield >> allowInterrupt))) >>= kill
  putMVar never ()

uninterruptibly = do
  gate <- newEmptyMVar
  target <- waiting (uninterruptibleMask_ (takeMVar gate >>= putStrLn) >> forever yield)
  sender <- waiting (killThread (fst target))
  threadStatus (fst target) >>= print
  putMVar gate "woken by the MVar"
  mapM (takeMVar . snd) [target, sender] >>= print

-- Of two masked threads that throw to each other, exactly one is hit.
mutual :: IO Int
mutual = do
  boxes@[left, right] <- replicateM 2 newEmptyMVar
  hits <- newChan
  ready <- newIORef False
  let await = readIORef ready >>= \is -> unless is (yield >> await)
      duel other = (await >> readMVar other >>= killThread >> return 0) `catch` \ThreadKilled -> return 1
  forM_ [(left, right), (right, left)] $ \(own, other) -> mask_ (forkIO (duel other >>= writeChan hits)) >>= putMVar own
  writeIORef ready True
  sum <$> replicateM 2 (readChan hits)

-- Each step of the sum is counted, and waits for a ticket. Every thread that works on it is killed in turn.
resume = do
  steps <- newIORef (0 :: Int)
  tickets <- newEmptyMVar
  let step n = unsafePerformIO (modifyIORef' steps (+ 1) >> takeMVar tickets >> return n)
  shared <- unsafeInterleaveIO (return $! foldr (\n rest -> step n + rest) 0 [1 .. 12 :: Int])
  replicateM_ 3 $ do
    it <- victim (void (evaluate shared))
    replicateM_ 3 (settle (fst it) >> putMVar tickets ())
    settle (fst it) >> kill it >> readIORef steps >>= print
  _ <- forkIO (replicateM_ 3 (putMVar tickets ()))
  print shared
  readIORef steps >>= print

-- The frozen stack is deep, and has many thunks on it.
resumeDeep = do
  gate <- newEmptyMVar
  bottom <- unsafeInterleaveIO (putStrLn "reached the bottom" >> takeMVar gate)
  let sums = scanl (+) bottom [1 .. 600 :: Integer]
  waiting (print (last sums)) >>= kill
  waiting (print (sums !! 300)) >>= kill
  putMVar gate 1000000
  print (sums !! 10, last sums, sum sums)

brackets = do
  never <- newEmptyMVar
  let using name = bracket (putStrLn ("acquire " ++ name)) (\_ -> getMaskingState >>= print . (,) name) . const
  using "plain" (getMaskingState >>= print)
  using "thrown" (throwIO (Signal 1)) `catch` \(Signal n) -> print n
  waiting (using "outer" (using "inner" (takeMVar never) `finally` putStrLn "finally")) >>= kill
  box <- newMVar "restored"
  waiting (modifyMVar_ box (\_ -> takeMVar never >> return "changed") `onException` putStrLn "onException") >>= kill
  readMVar box >>= putStrLn
  bracketOnError (return ()) (\_ -> putStrLn "not released") return
  putMVar never ()
