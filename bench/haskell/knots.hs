-- Values defined in terms of themselves: Hamming numbers, repmin, and a lazy table of edit distances.
import Data.Array
import System.Environment (getArgs)

hamming :: [Integer]
hamming = 1 : merge (map (* 2) hamming) (merge (map (* 3) hamming) (map (* 5) hamming))
  where
    merge xs@(x : xt) ys@(y : yt)
      | x < y = x : merge xt ys
      | x > y = y : merge xs yt
      | otherwise = x : merge xt yt

data Tree = Leaf Int | Fork Tree Tree

-- Replaces each leaf by the least, in one pass.
repmin :: Tree -> Tree
repmin tree = result
  where
    (result, least) = go tree
    go (Leaf n) = (Leaf least, n)
    go (Fork l r) = let (l', a) = go l; (r', b) = go r in (Fork l' r', min a b)

build :: Int -> Int -> Tree
build from to
  | from == to = Leaf (from * 7919 `mod` 10007 + 3)
  | otherwise = let middle = (from + to) `div` 2 in Fork (build from middle) (build (middle + 1) to)

total :: Tree -> Int
total (Leaf n) = n
total (Fork l r) = total l + total r

editDistance :: String -> String -> Int
editDistance a b = table ! (m, n)
  where
    (m, n) = (length a, length b)
    (xs, ys) = (listArray (1, m) a, listArray (1, n) b)
    table = array ((0, 0), (m, n)) [((i, j), distance i j) | i <- [0 .. m], j <- [0 .. n]]
    distance i 0 = i
    distance 0 j = j
    distance i j =
      minimum [table ! (i - 1, j) + 1, table ! (i, j - 1) + 1, table ! (i - 1, j - 1) + fromEnum (xs ! i /= ys ! j)]

main :: IO ()
main = do
  n <- size
  print (hamming !! (n * 500))
  print (total (repmin (build 1 (n * 500))))
  print (editDistance (take n (cycle "kitten on a mitten")) (take n (cycle "sitting in the kitchen")))

size :: IO Int
size = do
  args <- getArgs
  return (case args of [arg] -> read arg; _ -> 900)
