-- Sorts lists with the library's sort, quicksort and a leftist heap.
import Data.List (foldl', group, partition, sort, sortBy, unfoldr)
import Data.Ord (comparing)
import System.Environment (getArgs)

quicksort :: Ord a => [a] -> [a]
quicksort [] = []
quicksort (x : xs) = quicksort smaller ++ x : quicksort larger
  where
    (smaller, larger) = partition (< x) xs

data Heap a = Empty | Heap !Int a (Heap a) (Heap a)

meld :: Ord a => Heap a -> Heap a -> Heap a
meld Empty h = h
meld h Empty = h
meld g@(Heap _ x a b) h@(Heap _ y c d)
  | x <= y = node x a (meld b h)
  | otherwise = node y c (meld g d)
  where
    node v l r = if rank l >= rank r then Heap (rank r + 1) v l r else Heap (rank l + 1) v r l
    rank Empty = 0
    rank (Heap r _ _ _) = r

heapsort :: Ord a => [a] -> [a]
heapsort = unfoldr pop . foldl' (\h x -> meld (Heap 1 x Empty Empty) h) Empty
  where
    pop Empty = Nothing
    pop (Heap _ x l r) = Just (x, meld l r)

checksum :: [Int] -> Int
checksum = foldl' (\h x -> (h * 31 + x) `mod` 1000000007) 0

main :: IO ()
main = do
  n <- size
  let numbers = take n (iterate (\x -> x * 48271 `mod` 2147483647) 1)
  mapM_ (\method -> print (checksum (method numbers))) [sort, quicksort, heapsort]
  let counts = [(length same, head same) | same <- group (sort (map (take 3 . show) numbers))]
  print (take 3 (sortBy (comparing (negate . fst)) counts))

size :: IO Int
size = do
  args <- getArgs
  return (case args of [arg] -> read arg; _ -> 120000)
