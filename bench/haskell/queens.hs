-- Counts the ways to place n queens, with list comprehensions.
import System.Environment (getArgs)

queens :: Int -> [[Int]]
queens n = place n
  where
    place 0 = [[]]
    place k = [q : qs | qs <- place (k - 1), q <- [1 .. n], safe q qs]
    safe q qs = and [q /= c && abs (q - c) /= d | (d, c) <- zip [1 ..] qs]

main :: IO ()
main = do
  n <- size
  let solutions = queens n
  print (take 1 solutions)
  print (length solutions)

size :: IO Int
size = do
  args <- getArgs
  return (case args of [arg] -> read arg; _ -> 13)
