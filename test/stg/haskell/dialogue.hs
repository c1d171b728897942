-- Reading standard input.
import System.IO
import Control.Monad
import System.Environment
import System.Exit
import Text.Read

main = do
  hSetBuffering stdout NoBuffering; hSetBuffering stdin LineBuffering; hSetEncoding stdout utf8
  putStr "name? "; hFlush stdout
  name <- getLine
  n <- readLn :: IO Int
  [a, b] <- map read . words <$> getLine :: IO [Integer]
  rows <- replicateM n (map read . words <$> getLine) :: IO [[Double]]
  c <- getChar
  print (name, a + b, map sum rows, c); hPrint stdout n; hPutChar stdout 'é'; putChar '\n'
  hGetBuffering stdout >>= print; print stdout
  let loop t = do {e <- isEOF; if e then return t else getLine >>= \l -> either (\m -> putStrLn m >>
          loop t) (loop . (+ t)) (readEither l)}
  loop (0::Int) >>= print
  when (n > 1) (die "too many")
