-- IntMap and IntSet, with keys of both signs.
import qualified Data.IntMap as M
import qualified Data.IntMap.Strict as MS
import qualified Data.IntSet as S
import System.Environment

main = do
  n <- (+20) . length <$> getArgs
  let m = MS.fromListWith (+) [(x*x `mod` 17 - 5, x) | x <- [1..n]]
      l = M.fromList (zip [n,n-3 .. -n] "abcdefghijklmnopq")
      s = S.fromList [x*x*x `mod` 300 - 100 | x <- [1..n]]
  print (m, l, M.lookup 2 m, M.insert 9 1 m, MS.insert n 1 m, M.delete 4 m, M.unionWith (+) m m, sum m,
      S.fromList (M.keys m), m M.! 4, M.member n m, M.findWithDefault 0 n m, M.size m)
  print (M.adjust succ 2 l, MS.adjust succ 4 m, M.alter (fmap succ) 2 l, MS.alter (const (Just 1)) n m,
      M.update (const Nothing) 2 l, M.insertWith (+) 4 1 m, M.map succ l, MS.map (*2) m, M.mapWithKey (,) l,
      M.filter even m, M.filterWithKey (\k _ -> even k) l, M.toList m, M.elems l, M.toDescList l)
  print (M.union m (M.singleton 0 0), M.intersectionWith (,) m l, M.difference m l,
      M.foldrWithKey (\k v a -> k * v + a) 0 m, M.foldlWithKey (\a k _ -> 2 * a + k) 0 l, M.foldl' (+) 0 m, maximum l,
      length l, M.findMin m, M.lookupMax m, M.minViewWithKey m, M.keysSet l, m == m, compare l l, M.mapMaybe Just l)
  print (M.fromListWith (++) [(x `mod` 3, [x]) | x <- [1..n]], M.unionsWith (+) [m,m], MS.unionWith (+) m m,
      M.partition even m, M.split 3 m, traverse Just m, M.fromAscList (M.toList l), [m], M.deleteMin m,
      M.mapKeys negate m)
  print (s, S.member 25 s, S.notMember n s, S.insert n s, S.delete 25 s, S.size s, S.toList s,
      S.union s (S.singleton 999), S.difference s (M.keysSet m), S.intersection s (S.fromList [0..n*3]),
      S.filter even s, S.map negate s, S.findMin s, S.findMax s, S.minView s)
  print (S.foldr (:) [] s, S.foldl' (+) 0 s, s == s, compare s s, S.isSubsetOf s s, S.null s, S.unions [s,s],
      S.partition even s, [s], S.toDescList s, S.deleteMin s)
  print (M.findWithDefault 'x' 3 l, MS.findWithDefault 1 n m, M.intersection m l, M.foldr (:) [] l, fmap (+1) m,
      m <> m, M.notMember n m, MS.fromList [(n,1)], M.maxView m, M.minView m, M.lookupMin m, M.assocs m,
      MS.mapMaybe Just l, MS.update Just 4 m)
  print (S.elems s, S.fromAscList [1..n], S.disjoint s s, S.maxView s, s <> s, S.union (S.singleton n) s,
      S.insert 1 (S.insert 100 S.empty), M.restrictKeys m s, M.fromSet negate s)
