-- Threads on every capability evaluate the same thunks, change the same variables, and throw to each other.
import Control.Concurrent
import Control.Exception
import Control.Monad
import Data.IORef
import GHC.Arr
import GHC.Conc
import System.Environment
import System.IO.Unsafe

data Tree = Leaf Int | Fork Tree Tree

grow :: IORef Int -> Int -> Int -> Tree
grow steps 0 n = unsafePerformIO (atomicModifyIORef' steps (\count -> (count + 1, Leaf n)))
grow steps depth n = let (left, right) = (grow steps (depth - 1) (2 * n), grow steps (depth - 1) (2 * n + 1)) in Fork left right

total :: Tree -> Int
total (Leaf n) = n
total (Fork left right) = let (a, b) = (total left, total right) in b `par` a `pseq` a + b

spin :: IORef Int -> IO ()
spin counter = readIORef counter >>= \n -> when (n >= 0) (spin counter)

-- One round for each character of the argument.
main :: IO ()
main = getArgs >>= \args -> mapM_ scenario (zipWith const [0 ..] (concat args))

scenario :: Int -> IO ()
scenario first = do
  [steps, counter] <- replicateM 2 (newIORef 0)
  let tree = grow steps 8 first
      table = listArray (0, 99) [if n < 2 then toInteger first else table ! (n - 1) + table ! (n - 2) | n <- [0 .. 99 :: Int]]
      failing = total tree `div` (first - first)
  results <- forM [0 .. 5] $ \number -> do
    result <- newEmptyMVar
    _ <- (if even number then forkOn number else forkIO) $ do
      replicateM_ 50 (atomicModifyIORef counter (\n -> (n + 1, ())))
      failed <- try (evaluate failing)
      answer <- evaluate (toInteger (total tree) + table ! 99)
      putMVar result (answer, failed == Left DivideByZero)
    return result
  [one, other] <- replicateM 2 newEmptyMVar
  ended <- newEmptyMVar
  duelcounter <- forM [(0, one), (1, other)] $ \(number, target) -> uninterruptibleMask $ \restore -> forkOn number $ do
    _ <- try (restore (readMVar target >>= killThread >> spin counter)) :: IO (Either AsyncException ())
    putMVar ended ()
  putMVar other (head duelcounter) >> putMVar one (last duelcounter)
  takeMVar ended >> mapM_ killThread duelcounter >> takeMVar ended
  answers <- mapM takeMVar results
  counts <- mapM readIORef [steps, counter]
  let expected = toInteger (sum [256 * first .. 256 * first + 255]) + toInteger first * 354224848179261915075
  capabilities <- getNumCapabilities
  print (capabilities > 1 && all (== (expected, True)) answers && counts == [256, 300])
