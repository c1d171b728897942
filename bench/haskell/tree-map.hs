-- A persistent red-black map, with its keys compared through Ord.
import Data.List (foldl')
import Data.Maybe (mapMaybe)
import System.Environment (getArgs)

data Colour = Red | Black
data Map k v = Leaf | Node !Colour !(Map k v) !k v !(Map k v)

insertWith :: Ord k => (v -> v -> v) -> k -> v -> Map k v -> Map k v
insertWith f key value = blacken . go
  where
    go Leaf = Node Red Leaf key value Leaf
    go (Node c l k v r) = case compare key k of
      LT -> balance c (go l) k v r
      GT -> balance c l k v (go r)
      EQ -> let v' = f value v in v' `seq` Node c l k v' r
    blacken (Node _ l k v r) = Node Black l k v r

balance :: Colour -> Map k v -> k -> v -> Map k v -> Map k v
balance Black (Node Red (Node Red a x p b) y q c) z r d = Node Red (Node Black a x p b) y q (Node Black c z r d)
balance Black (Node Red a x p (Node Red b y q c)) z r d = Node Red (Node Black a x p b) y q (Node Black c z r d)
balance Black a x p (Node Red (Node Red b y q c) z r d) = Node Red (Node Black a x p b) y q (Node Black c z r d)
balance Black a x p (Node Red b y q (Node Red c z r d)) = Node Red (Node Black a x p b) y q (Node Black c z r d)
balance c l k v r = Node c l k v r

find :: Ord k => k -> Map k v -> Maybe v
find _ Leaf = Nothing
find key (Node _ l k v r) = case compare key k of
  LT -> find key l
  GT -> find key r
  EQ -> Just v

toList :: Map k v -> [(k, v)]
toList m = go m []
  where
    go Leaf rest = rest
    go (Node _ l k v r) rest = go l ((k, v) : go r rest)

histogram :: Ord k => [k] -> Map k Int
histogram = foldl' (\m k -> insertWith (+) k 1 m) Leaf

randoms :: Int -> [Int]
randoms = map (`div` 65536) . tail . iterate (\x -> (x * 1103515245 + 12345) `mod` 2147483648)

main :: IO ()
main = do
  n <- size
  let numbers = histogram (take n (randoms 1))
      names = histogram (map (show . (`mod` 5000)) (take (n `div` 4) (randoms 2)))
  print (length (toList numbers))
  print (sum (mapMaybe (`find` numbers) (take n (randoms 3))))
  print (take 5 (toList names))

size :: IO Int
size = do
  args <- getArgs
  return (case args of [arg] -> read arg; _ -> 800000)
