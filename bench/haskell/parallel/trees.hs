-- Threads that build and walk short-lived trees.
import Control.Concurrent
import Control.Monad
import Data.List (foldl')

data Tree = Leaf | Node Tree !Int Tree

build :: Int -> Int -> Tree
build 0 _ = Leaf
build depth n = Node (build (depth - 1) (2 * n)) n (build (depth - 1) (2 * n + 1))

weigh :: Tree -> Int
weigh Leaf = 0
weigh (Node left n right) = weigh left + n + weigh right

main :: IO ()
main = do
  results <- forM [1 .. 16] $ \seed -> do
    result <- newEmptyMVar
    _ <- forkIO (putMVar result $! foldl' (\total n -> (total + weigh (build 12 (seed + n))) `mod` 1000003) 0 [1 .. 800])
    return result
  mapM takeMVar results >>= print . sum
