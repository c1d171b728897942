-- Floating point: planets in orbit, the Mandelbrot set, and Simpson's rule.
import Data.List (foldl', tails)
import System.Environment (getArgs)

data Vector = Vector !Double !Double !Double
data Body = Body {position :: !Vector, velocity :: !Vector, mass :: !Double}

plus, minus :: Vector -> Vector -> Vector
plus (Vector a b c) (Vector x y z) = Vector (a + x) (b + y) (c + z)
minus (Vector a b c) (Vector x y z) = Vector (a - x) (b - y) (c - z)

scale :: Double -> Vector -> Vector
scale k (Vector x y z) = Vector (k * x) (k * y) (k * z)

norm :: Vector -> Double
norm (Vector x y z) = sqrt (x * x + y * y + z * z)

advance :: Double -> [Body] -> [Body]
advance dt bodies = foldr seq moved moved
  where
    moved = map move bodies
    move body =
      let v = foldl' (pull body) (velocity body) bodies
       in body {position = position body `plus` scale dt v, velocity = v}
    pull body v other
      | distance == 0 = v
      | otherwise = v `plus` scale (dt * mass other / (distance * distance * distance)) offset
      where
        offset = position other `minus` position body
        distance = norm offset

energy :: [Body] -> Double
energy bodies =
  sum [mass b * norm (velocity b) ^ 2 / 2 | b <- bodies]
    - sum [mass a * mass b / norm (position a `minus` position b) | a : rest <- tails bodies, b <- rest]

planets :: [Body]
planets = Body (Vector 0 0 0) (Vector 0 0 0) 40 : [Body (Vector r 0 0.1) (Vector 0 (sqrt (40 / r)) 0) 0.01 | r <- [5, 9, 19, 30]]

escapes :: Double -> Double -> Int
escapes cx cy = go 0 0 0
  where
    go n x y
      | n == 200 || x * x + y * y > 4 = n
      | otherwise = go (n + 1) (x * x - y * y + cx) (2 * x * y + cy)

simpson :: (Double -> Double) -> Double -> Double -> Int -> Double
simpson f a b n = h / 6 * sum [f x + 4 * f (x + h / 2) + f (x + h) | i <- [0 .. n - 1], let x = a + fromIntegral i * h]
  where
    h = (b - a) / fromIntegral n

main :: IO ()
main = do
  n <- size
  print (energy (foldl' (\bodies _ -> advance 0.01 bodies) planets [1 .. n * 1000]))
  let along i = 3 * fromIntegral i / fromIntegral n
  print (sum [escapes (along i - 2) (along j - 1.5) | i <- [1 .. n], j <- [1 .. n]])
  print (round (1e6 * simpson (\x -> sin x * exp (-x)) 0 pi (n * 2000)) :: Int)

size :: IO Int
size = do
  args <- getArgs
  return (case args of [arg] -> read arg; _ -> 1000)
