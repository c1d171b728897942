-- alterF with a functor of no special kind, and numbers seen as their bits.
import Data.List (foldl')
import qualified Data.Map as M
import GHC.Float

step :: M.Map Int Int -> Int -> M.Map Int Int
step m n = last (M.alterF change (n * 7919 `mod` 211) m)
  where
    change Nothing = [Nothing, Just n]
    change (Just x) = [if even (x + n `div` 5) then Nothing else Just (x + n)]

isBalanced :: M.Map k a -> Bool
isBalanced m = case M.splitRoot m of
  [l, _, r] -> max (M.size l) (M.size r) <= max 1 (3 * min (M.size l) (M.size r)) && isBalanced l && isBalanced r
  _ -> True

main :: IO ()
main = do
  let m = foldl' step M.empty [1 .. 2000]
  print (isBalanced m, M.toList m)
  print (map castDoubleToWord64 [1, -0, 1 / 0, 5e-324], map castWord64ToDouble [1, 0xc004000000000000])
  print (map castFloatToWord32 [1, 1 / 0, 1e-45], map castWord32ToFloat [1, 0xc0200000])
