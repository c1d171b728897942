-- Threads run side by side along one lazy list, so that each meets thunks at the moment that another updates them.
import Control.Concurrent
import Control.Monad
import Data.List (foldl')
import System.Environment

-- One round for each character of the argument.
main :: IO ()
main = getArgs >>= \args -> mapM_ scenario (zipWith const [1 ..] (concat args))

scenario :: Int -> IO ()
scenario step = do
  let cells = [either id (maybe 0 id) (last (replicate (1 + n `mod` 40) (if even n then Left n else Right (Just n)))) | n <- [step, 2 * step .. 400 * step]]
  results <- forM [0, 1] $ \number -> do
    result <- newEmptyMVar
    _ <- forkOn number (putMVar result $! foldl' (+) 0 cells)
    return result
  totals <- mapM takeMVar results
  print (all (== 80200 * step) totals)
