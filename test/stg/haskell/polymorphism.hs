-- Functions that take their instances at run time. GHC leaves out the methods that base would not call.
import Data.List
import Data.Ratio
import Data.Foldable
import Control.Monad
import Numeric
import Data.Char
import Data.Ix
import Data.Bits

{-# NOINLINE divisors #-}
divisors :: Integral n => n -> n -> n
divisors x y = gcd x y + lcm x y

{-# NOINLINE power #-}
power :: (Num x, Integral n) => x -> n -> x
power x y = x ^ y

{-# NOINLINE parity #-}
parity :: Integral n => n -> Bool
parity x = even x

{-# NOINLINE counted #-}
counted :: Integral n => n -> ([Int], [Int], String, Int)
counted x = (genericTake x [1..], genericDrop x [1..9], genericReplicate x 'a', genericIndex [1..] x)

{-# NOINLINE fractions #-}
fractions :: Integral n => n -> Ratio n
fractions x = x % 6 + 1 % x

{-# NOINLINE digits #-}
digits :: (Integral n, Show n) => n -> String
digits x = showHex x (showIntAtBase 2 intToDigit x (showInt x ""))

{-# NOINLINE folded #-}
folded :: (Foldable t, Ord x, Num x) => t x -> (x, x, Bool, Maybe x, x, [x])
folded t = (sum t, maximum t, any (> 2) t, find (> 1) t, maximumBy compare t, concatMap (: []) t)

{-# NOINLINE repeated #-}
repeated :: Monad m => m x -> m [x]
repeated m = replicateM_ 2 m >> forM_ [1, 2] (const m) >> when True (void m) >> foldM (\l _ -> fmap (: l) m) [] "ab" >>
    filterM (const (m >> return True)) [] >> zipWithM (\_ _ -> m) [1] [2] >> replicateM 2 m

{-# NOINLINE rounded #-}
rounded :: (RealFloat x, Enum x) => x -> (Int, x, String, [x], x)
rounded x = (round x, x ^^ (-2), showFFloat (Just 1) x "", [x .. x + 2], realToFrac x)

{-# NOINLINE sorted #-}
sorted :: Ord x => [x] -> ([x], x, [[x]], Bool)
sorted xs = (sort xs, maximum xs, group xs, (xs, xs) < (reverse xs, xs))

{-# NOINLINE spanned #-}
spanned :: Ix x => (x, x) -> Int
spanned r@(l, u) = rangeSize ((l, l), (u, u)) + index r u

{-# NOINLINE mixed #-}
mixed :: Integral n => n -> n
mixed x = if odd x then gcd x 4 else x ^ x

{-# NOINLINE taken #-}
taken :: Integral n => n -> [Int]
taken x = genericTake x [1..]

{-# NOINLINE sixths #-}
sixths :: Integral n => n -> Ratio n
sixths x = x % 6

{-# NOINLINE positive #-}
positive :: (Foldable t) => t Int -> Bool
positive t = all (> 0) t

main = do
  print (divisors 4 (6 :: Int))
  print (power 2.5 (3 :: Int), parity (3 :: Int), counted (2 :: Int))
  print (fractions (4 :: Int), digits (10 :: Int))
  print (folded [1, 2, 3 :: Int], folded (Just 2.5))
  print (repeated (Just 1), rounded 2.5, sorted "hello")
  print (spanned (False, True))
  print (mixed (2 :: Int), mixed (3 :: Integer), taken (2 :: Integer), sixths (4 :: Integer), positive [1])
