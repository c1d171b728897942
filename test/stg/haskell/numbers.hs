-- Integer, floating point, ratios and complex numbers.
import Data.Ratio
import Data.Complex
import Data.Fixed (mod')
import System.Environment

data V = V Double Double deriving (Show, Eq)
instance Num V where {V a b + V c d = V (a+c) (b+d); V a b * V c d = V (a*c) (b*d); abs = id; signum = id;
    fromInteger n = V (fromInteger n) (fromInteger n); negate (V a b) = V (-a) (-b)}

mean :: (Real a, Fractional b) => [a] -> b
mean xs = realToFrac (sum xs) / fromIntegral (length xs)

-- Numbers on both sides of each word's edge, with common factors.
edges :: [Integer]
edges = [sign * (base ^ size + offset) | (base, size) <- powers, offset <- [-1, 0, 6], sign <- [1, -1]]
  where powers = [(1, 1), (2, 31), (2, 32), (2, 63), (2, 64), (6, 30), (2, 128), (21, 70), (6, 900)]

arithmetic :: Integer -> Integer -> [Integer]
arithmetic a b = [a + b, a - b, a * b, gcd a b, gcd (a * b) (b * b + b * 6)] ++ [f a b | b /= 0, f <- divisions]
  where divisions = [quot, rem, div, mod]

main = do
  print [foldl (\h x -> (h * 31 + x) `mod` 1000000007) 0 (concatMap (arithmetic a) edges) | a <- edges]
  n <- (+5) . length <$> getArgs
  let d = fromIntegral n :: Double; i = toInteger n; f = fromIntegral n :: Float
  print (product [1..i*6], 2^(n*20), (i^i^2) `divMod` (-1000007), gcd (i^30) (10^20), lcm i 12,
      fromIntegral (i^40) :: Double, length (show (i^1000)), sum (map (read . (:[])) (show (2^(i*20)))) :: Int, even i,
      signum (-i))
  print (sqrt d, exp d, log d, sin d, atan2 d 2, d ** 0.5, d ^^ (-2), d ^ n, logBase 2 d, 1/d, d/0, 0/(d-5), d*1e21,
      d/1000)
  print (floor (d/2), ceiling (d/2) :: Int, round (d/2), truncate (-d/2) :: Integer,
      properFraction (d/2) :: (Int, Double))
  print ([0,0.25..d/5], [d,d-1..1], isNaN (0/(d-5)), isInfinite d, decodeFloat d, significand d, toRational (d/8),
      fromRational (i % 3) :: Double)
  print (realToFrac (f/3) :: Double, f/3, sqrt f, round f :: Int, minimum [d, 1], mean [1..n] :: Double, Just (-d),
      d `mod'` 1.5, tanh d, floatDigits d)
  print (sum [1 % k | k <- [1..i]], numerator (i % 10), (i % 3) * (3 % 7) - 1, recip (i % 2), (i%2)^3, floor (i % 2),
      compare (i % 3) 2)
  print (n % 15 + 1 % 2, sum [1 % k | k <- [1..n]], fromIntegral n / 3 :: Ratio Int, round (n % 2) :: Int,
      approxRational (pi*d) 0.001, truncate (n % 2), max (n%2) 3)
  let z = d :+ 1
  print (z * z, z / (1 :+ 2), magnitude z, phase z, conjugate z, realPart (z - 1), mkPolar d 1, cis d, exp z, sqrt z,
      abs z, z ^ 3, z == z, sum [z, z], polar z)
  print (V d 1 * 2 - 1, sum [V 1 d, 3], V 1 d ^ 2, n `divMod` (-2), n `quotRem` (-2), minBound + n, fromEnum d,
      toEnum n :: Double)
  print (gcd n 15, lcm n 4, subtract 1 n, read "  -12 " + n, read "1.5e2" + d, [i,i+5..20], fromInteger (i^30) :: Int)
  print (n `div` (n - 5))
