-- Counts the ways to place n queens, with a spark for each placing of the first two.
import GHC.Conc (par, pseq)

extend :: Int -> [Int] -> [[Int]]
extend n qs = [q : qs | q <- [1 .. n], and [q /= c && abs (q - c) /= d | (d, c) <- zip [1 ..] qs]]

count :: Int -> [Int] -> Int
count n qs
  | length qs == n = 1
  | length qs < 2 = foldr par () counts `pseq` sum (reverse counts)
  | otherwise = sum counts
  where
    counts = map (count n) (extend n qs)

main :: IO ()
main = print (count 13 [] + count 12 [])
