-- A lazy pipeline over text that is never in memory all at once.
import Data.Char (isAlpha, toUpper)
import Data.List (foldl', group, isPrefixOf)
import System.Environment (getArgs)

vocabulary :: [String]
vocabulary = words "the quick brown fox jumps over a lazy dog and looks sleepily at 1000 green apples"

text :: Int -> String
text n = unlines (take n (map unwords (chunks 8 (map pick (iterate next 7)))))
  where
    next x = (x * 1103515245 + 12345) `mod` 2147483648
    pick x = vocabulary !! (x `div` 65536 `mod` length vocabulary)

chunks :: Int -> [a] -> [[a]]
chunks k xs = let (front, back) = splitAt k xs in front : chunks k back

runLengths :: String -> String
runLengths = concatMap (\run -> if length run > 1 then show (length run) ++ take 1 run else run) . group

process :: String -> String
process = unlines . zipWith number [1 :: Int ..] . map shout . filter (not . isPrefixOf "the") . lines
  where
    shout = unwords . reverse . map (runLengths . map toUpper) . filter (all isAlpha) . words
    number i line = show i ++ ": " ++ line

main :: IO ()
main = do
  n <- size
  putStr (process (text 3))
  print (foldl' (\h c -> (h * 33 + fromEnum c) `mod` 1000003) 0 (process (text n)))

size :: IO Int
size = do
  args <- getArgs
  return (case args of [arg] -> read arg; _ -> 200000)
