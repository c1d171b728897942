-- Life, Huffman codes and a trie, with maps and sets.
import Data.List
import qualified Data.Set as Set
import qualified Data.Map as Map
import Data.Maybe
import Data.Char
import Control.Monad
import Text.Printf
import Data.Ord
import Data.Function

type Cell = (Int, Int)

step :: Set.Set Cell -> Set.Set Cell
step cells = Map.keysSet (Map.filterWithKey (\c n -> n == 3 || n == 2 && Set.member c cells) counts)
  where counts = Map.fromListWith (+) [((x+dx,y+dy), 1::Int) | (x,y) <- Set.toList cells, dx <- [-1..1], dy <- [-1..1],
          (dx,dy) /= (0,0)]

data Huff = Leaf Int Char | Fork Int Huff Huff

weight (Leaf w _) = w
weight (Fork w _ _) = w

build [t] = t
build (a:b:r) = build (insertBy (comparing weight) (Fork (weight a + weight b) a b) r)

codes (Leaf _ c) = [(c, "")]
codes (Fork _ l r) = [(c, '0':s) | (c,s) <- codes l] ++ [(c,'1':s) | (c,s) <- codes r]

data Trie = Trie Bool (Map.Map Char Trie) deriving (Show, Eq, Ord)

add [] (Trie _ m) = Trie True m
add (c:cs) (Trie e m) = Trie e (Map.alter (Just . add cs . fromMaybe (Trie False Map.empty)) c m)

{-# NOINLINE count #-}
count :: Ord a => [a] -> [(a, Int)]
count = Map.toList . foldr (\x -> Map.insertWith (+) x 1) Map.empty

{-# NOINLINE uniq #-}
uniq :: Ord a => [a] -> [a]
uniq = go Set.empty where {go _ [] = []; go s (x:xs) | Set.member x s = go s xs | otherwise = x : go (Set.insert x s)
    xs}

{-# NOINLINE generic #-}
generic :: Ord k => k -> Map.Map k Int -> [Map.Map k Int]
generic k m = [Map.adjust (+1) k m, Map.delete k m, Map.union m m, Map.unionWith (+) m m, Map.update Just k m,
    Map.difference m m, Map.intersectionWith (+) m m, Map.fromList [(k, m Map.! k)], Map.mapKeys id m,
    fst (Map.split k m), Map.unionsWith (+) [m], Map.insertWithKey (const (+)) k 1 m, Map.fromAscList (Map.toList m)]

{-# NOINLINE gset #-}
gset :: Ord k => k -> Set.Set k -> [Set.Set k]
gset k s = [Set.map id s, Set.delete k s, s Set.\\ s, Set.unions [s], fst (Set.split k s),
    Set.fromAscList (Set.elems s)]

shuffled :: Int -> Map.Map Int Int -> Map.Map Int Int
shuffled seed m = case seed `mod` 8 of
  0 -> Map.filterWithKey (\k _ -> k `mod` 97 /= key `mod` 97) m
  1 -> Map.delete key m
  2 -> uncurry Map.union (Map.split key m)
  3 -> Map.alter (maybe (Just seed) (const Nothing)) key m
  _ -> Map.insert key seed m
  where key = seed `div` 8 `mod` 300

balanced :: Map.Map k v -> Bool
balanced m = case Map.splitRoot m of
  [l, _, r] -> Map.size m == length (Map.keys m) && max (Map.size l) (Map.size r) <= max 1 (3 * min (Map.size l)
      (Map.size r)) && balanced l && balanced r
  _ -> True

main = do
  let maps = scanl (flip shuffled) Map.empty (take 400 (iterate (\x -> x * 48271 `mod` 2147483647) 1))
  print (all balanced maps, Map.keys (last maps), balanced (Map.fromDistinctAscList (zip [1..100] [1..])))
  let gens = iterate step (Set.fromList [(1,0),(2,1),(0,2),(1,2),(2,2)])
  putStr (unlines [[if Set.member (x,y) (gens !! 8) then '#' else '.' | x <- [0..5]] | y <- [0..5]])
  let text = "naïve café — 日本語 😀 mississippi river"
  putStrLn (map toUpper text)
  forM_ (sortBy (compare `on` length . snd) (codes (build (sortOn weight [Leaf n c | (c,n) <- count text])))) $ \(c,s)
      -> printf "%c %-6s\n" c s
  print (foldr add (Trie False Map.empty) ["to","tea"], uniq text)
  let m = Map.fromList (zip (words text) [1..]); s = Map.keysSet m
  print (generic "river" m, gset "river" s)
  print (Map.take 2 m, Map.drop 2 m, Map.splitAt 1 m, Set.take 2 s, Set.drop 4 s, Set.splitAt 1 s, Set.elemAt 1 s,
      Map.findIndex "river" m, Map.maxViewWithKey m, Set.maxView s, Map.mapAccum (\a x -> (a+x,a)) 0 m,
      Map.foldMapWithKey (\k _ -> k) m, Map.withoutKeys m s, Map.isSubmapOf m m,
      Map.mapEither (\x -> if even x then Left x else Right x) m)
  print (Set.cartesianProduct (Set.fromList "ab") (Set.fromList [1,2]), Set.isProperSubsetOf (Set.deleteMin s) s,
      Set.toDescList s, Map.deleteMax m, Map.insertLookupWithKey (const (+)) "river" 1 m,
      Map.updateLookupWithKey (\_ _ -> Nothing) "river" m, Map.assocs (fmap (+1) m), mconcat [m,m],
      sum (Set.map length s), Map.takeWhileAntitone (<"n") m, Map.elemAt 0 m, Map.lookupMin m, elem 3 m,
      Set.fromDistinctAscList [1..9], Map.fromDistinctAscList (zip [1..9] [2..]))
  print (maximum (Map.filter (> 99) m))
