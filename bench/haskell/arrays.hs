-- Mutable arrays in ST: an unboxed sieve, an unboxed knapsack table, and a boxed shuffle.
import Control.Monad
import Data.Array (Array)
import Data.Array.ST
import Data.Array.Unboxed
import System.Environment (getArgs)

sieve :: Int -> UArray Int Bool
sieve n = runSTUArray $ do
  isPrime <- newArray (2, n) True
  forM_ (takeWhile (\i -> i * i <= n) [2 ..]) $ \i -> do
    prime <- readArray isPrime i
    when prime $ forM_ [i * i, i * i + i .. n] $ \j -> writeArray isPrime j False
  return isPrime

knapsack :: Int -> [(Int, Int)] -> Int
knapsack capacity items = table ! capacity
  where
    table = runSTUArray $ do
      best <- newArray (0, capacity) 0
      forM_ items $ \(weight, value) ->
        forM_ [capacity, capacity - 1 .. weight] $ \room -> do
          without <- readArray best room
          with <- readArray best (room - weight)
          writeArray best room (max without (with + value))
      return best

shuffle :: Int -> Array Int Int
shuffle n = runSTArray $ do
  cards <- newListArray (0, n - 1) [0 ..]
  let step seed i = do
        let j = seed `mod` (i + 1)
        a <- readArray cards i
        b <- readArray cards j
        writeArray cards i b
        writeArray cards j a
        return (seed * 48271 `mod` 2147483647)
  foldM_ step 42 [n - 1, n - 2 .. 1]
  return cards

main :: IO ()
main = do
  n <- size
  print (length (filter id (elems (sieve (n * 20)))))
  print (knapsack (n `div` 2) [(i * 37 `mod` 101 + 1, i * 53 `mod` 97) | i <- [1 .. 200]])
  let cards = shuffle n
  print (sum [i * card `mod` 1000 | (i, card) <- assocs cards])
  print (accumArray (+) 0 (0, 6) [(card * card `mod` 7, 1) | card <- elems cards] :: Array Int Int)

size :: IO Int
size = do
  args <- getArgs
  return (case args of [arg] -> read arg; _ -> 1000000)
