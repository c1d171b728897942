-- What a program can see of the collector.
import Control.Concurrent
import Control.Exception
import Control.Monad
import Data.IORef
import Data.Maybe
import Foreign.StablePtr
import System.Environment
import System.Mem
import System.Mem.StableName
import System.Mem.Weak

main :: IO ()
main = do
  [scene] <- getArgs
  let size = length scene
  case scene of
    "weak" -> weak
    "weak-chain" -> chain
    "finalizers" -> finalizers
    "weak-thread" -> weakThread
    "stable-names" -> stableNames size
    "stable-pointers" -> stablePointers size
    "loop" -> loop size

alive :: Weak a -> IO Bool
alive pointer = isJust <$> deRefWeak pointer

weak = do
  keys <- mapM newIORef [1 .. 6 :: Int]
  pointers <- mapM (`mkWeakIORef` return ()) keys
  kept <- filterM (fmap even . readIORef) keys
  performGC
  mapM (deRefWeak >=> traverse readIORef) pointers >>= print
  mapM readIORef kept >>= print
  performGC
  mapM alive pointers >>= print

-- Each key is held only by the finalizer of the one before, which also holds its own key.
chain = do
  keys <- mapM newIORef "abcd"
  pointers <- zipWithM (\key next -> mkWeakIORef key (readIORef key >>= writeIORef next)) keys (tail keys)
  root <- newIORef $! head keys
  performGC
  mapM alive pointers >>= print
  readIORef root >>= readIORef >>= print
  performGC
  mapM alive pointers >>= print

finalizers = do
  done <- newEmptyMVar
  early <- newIORef ()
  pointer <- mkWeakIORef early (putStrLn "finalized by hand, once")
  finalize pointer >> finalize pointer
  alive pointer >>= print
  readIORef early
  forM_ [1 .. 5 :: Int] $ \n -> newIORef n >>= \key -> mkWeakIORef key (readIORef key >>= putMVar done)
  performGC
  replicateM 5 (takeMVar done) >>= print . sum

weakThread = do
  gate <- newEmptyMVar
  pointer <- forkIO (takeMVar gate) >>= mkWeakThreadId
  yield >> performGC >> alive pointer >>= print
  putMVar gate ()
  let await = yield >> performGC >> alive pointer >>= \is -> if is then await else print is
  await

stableNames size = do
  lists <- mapM (\n -> evaluate (replicate n 'x')) [size, size + 1, size + 2]
  before <- mapM makeStableName lists
  performMinorGC >> performGC
  after <- mapM makeStableName lists
  print [[a == b | a <- before] | b <- after]
  print (map hashStableName before == map hashStableName after)

stablePointers size = do
  key <- newIORef [1 .. size]
  pointer <- mkWeakIORef key (return ())
  stable <- newStablePtr key
  performGC >> alive pointer >>= print
  deRefStablePtr stable >>= readIORef >>= print
  freeStablePtr stable
  performGC >> alive pointer >>= print

loop :: Int -> IO ()
loop size = do
  let knot n = let xs = map (+ 1) (if n > 0 then xs else [n]) in length xs
  try (evaluate (knot size)) >>= \result -> print (result :: Either NonTermination Int)
  print (knot (size + 1))
