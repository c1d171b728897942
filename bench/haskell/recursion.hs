-- Recursion that is not in tail position: deep stacks, long chains of thunks, and many small calls.
import System.Environment (getArgs)

sumTo :: Integer -> Integer
sumTo 0 = 0
sumTo n = n + sumTo (n - 1)

ackermann :: Int -> Int -> Int
ackermann 0 n = n + 1
ackermann m 0 = ackermann (m - 1) 1
ackermann m n = ackermann (m - 1) (ackermann m (n - 1))

tak :: Int -> Int -> Int -> Int
tak x y z
  | y < x = tak (tak (x - 1) y z) (tak (y - 1) z x) (tak (z - 1) x y)
  | otherwise = z

data Peano = Zero | Next Peano

count :: Peano -> Int
count Zero = 0
count (Next n) = 1 + count n

main :: IO ()
main = do
  n <- size
  let depth = 2 ^ (2 * n - 2) :: Int
  print (sumTo (toInteger depth))
  print (foldr (\x rest -> (x + 3 * rest) `mod` 1000003) 0 [1 .. depth])
  print (count (iterate Next Zero !! depth))
  print (last (scanl (+) 0 [1 .. depth]))
  print (ackermann 3 (n - 1))
  print (tak (3 * n) (2 * n) n)

size :: IO Int
size = do
  args <- getArgs
  return (case args of [arg] -> read arg; _ -> 11)
