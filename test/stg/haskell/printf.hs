-- printf's conversions, flags and errors.
import Text.Printf
import Control.Monad
import System.IO
import Data.Word
import Data.Int
import Control.Exception

main = do
  forM_ [1..3::Int] $ \i -> printf "%3d %-5d| %05d %+d %x %o %b %c %s\n" i i i i (i*255) (i*8) i 'x' (show i)
  printf "%.2f %8.3f %-8.1f| %e %.2e %g %f %g %g\n" (pi::Double) (2.5::Double) (1.25::Float) (1234.5::Double)
      (0.00123::Double) (0.5::Double) (100::Double) (1e-4::Double) (1e10::Double)
  let s = printf "%s is %d%% done, %10s|%-10s|%.2s" "it" (50::Integer) "r" "l" "abc" :: String
  putStrLn s
  hPrintf stdout "%d %v %v %u %#x %X % d %*d %.3d %5c|\n" (2^70::Integer) (1::Int) (2.5::Double) (3::Word) (255::Word8)
      (-1::Int) (5::Int64) (4::Int) (7::Int) (5::Int) 'c'
  printf "%08.2f %+.1f %.0f %5.1f%%\n" (-3.14159::Double) (2::Double) (2.5::Double) (99.95::Double)
  printf "plain\n"
  forM_ [printf "%d\n", printf "%d\n" "s", printf "x\n" (1::Int), printf "%s\n" (1::Int), printf "%z" 'c',
      printf "%" 'c'] $ \a -> a `catch` \e -> print (e::SomeException)
