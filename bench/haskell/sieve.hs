-- The lazy sieve: each prime adds a filter to an infinite list.
import System.Environment (getArgs)

primes :: [Int]
primes = sieve [2 ..]
  where
    sieve (p : xs) = p : sieve [x | x <- xs, x `mod` p /= 0]

main :: IO ()
main = do
  n <- size
  print (primes !! n)
  print (sum (take n primes))

size :: IO Int
size = do
  args <- getArgs
  return (case args of [arg] -> read arg; _ -> 9000)
