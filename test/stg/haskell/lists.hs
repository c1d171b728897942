-- Data.List and Data.Char, on values that GHC cannot work out beforehand.
import Data.List
import Data.Char
import Data.Function
import Data.Ord
import System.Environment

main = do
  n <- (+5) . length <$> getArgs
  let xs = take (2*n) (iterate (\x -> x * 7 `mod` 11) 3) :: [Int]
      s = take (n*20) "The quick brown fox, the lazy dog; THE END 42"
  print (sort xs, nub xs, group (sort s), partition even xs, splitAt n xs, span (>2) xs, break (>8) xs, xs \\ [3],
      union xs [99], intersect xs [1,2], insert 4 (sort xs), delete 3 xs)
  print (isPrefixOf "The" s, isSuffixOf "42" s, isInfixOf "fox" s, stripPrefix "The" s, elemIndex 4 xs,
      findIndex even xs, elemIndices 'o' s, findIndices odd xs, lookup 3 (zip xs s), isSubsequenceOf "Tqf" s)
  print (transpose (words s), intercalate ", " (words s), intersperse '-' (take n s), subsequences (take 3 xs),
      permutations (take 3 xs), inits (take 3 s), tails (take 3 s), zip3 xs s xs, unzip3 (zip3 xs s xs),
      zipWith3 (\a b c -> a+b*c) xs xs xs)
  print (scanl (+) 0 xs, scanl1 max xs, scanr (+) 0 xs, scanr1 min xs, scanl' (*) 1 xs, foldl1 (-) xs, foldr1 (-) xs,
      foldl1' max xs, mapAccumL (\a x -> (a+x,a)) 0 xs, mapAccumR (\a x -> (a+x,a)) 0 xs,
      unfoldr (\k -> if k == 0 then Nothing else Just (k `mod` 2, k `div` 2)) n)
  print (maximumBy (comparing length) (words s), minimumBy (compare `on` snd) (zip s xs), sortOn negate xs,
      groupBy ((==) `on` isAlpha) s, nubBy (\a b -> a `mod` 3 == b `mod` 3) xs, genericLength xs :: Double,
      genericTake 2 xs, genericReplicate 2 'x', dropWhileEnd isDigit s, uncons xs, zip4 xs xs xs xs,
      zipWith4 (\a b c d -> a+b+c+d) xs xs xs xs, zip5 xs s xs s xs)
  print (map toUpper s, filter isPunctuation s, map generalCategory (take n s), map digitToInt (filter isHexDigit s),
      chr (n + 60), ord (head s), [isSpace c || isControl c | c <- take n s], ['a'..chr (100+n)],
      show (take n "é∀\1234\&5"), map toUpper "éßÿāǆ", isLower 'ā', isAlpha '中', isUpper 'Ł')
  print (and (zipWith (<=) xs (tail xs)), or (map even xs), any (>5) xs, all (>0) xs, concatMap show xs,
      replicate n 'x', last xs, init xs, xs !! n, take n (cycle [1,2]))
  print (lines "a\nb", unwords (reverse (words s)), notElem n xs, sum (map fromIntegral xs) / 3,
      product (map toInteger xs), maximum s, minimum (words s), maximum (map fromIntegral xs :: [Double]))
  print (sort [(x `mod` 3, c) | (x, c) <- zip xs s], compare xs (reverse xs), [Just n, Nothing] < [Just n],
      max (n, "a") (n, "b"), (n,n,n) < (n,n,1), (n,n,n,n,n,n) == (1,2,3,4,5,6), sort [Left n, Right 'a', Left 1],
      [LT ..], [False ..], compare (n,1,2,3,4,5,6) (n,1,2,3,4,5,7))
  print (head (drop 100 xs))
