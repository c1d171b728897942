-- Every integral type, through its instances.
import Data.Bits
import Data.Word
import Data.Int
import Data.Char
import Data.List
import Numeric
import Numeric.Natural
import Control.Exception

crc :: String -> Word32
crc = complement . foldl' (\c ch -> iterate step (c `xor` fromIntegral (ord ch)) !! 8) 0xffffffff where step c = if
    testBit c 0 then shiftR c 1 `xor` 0xedb88320 else shiftR c 1

xorshift :: Word64 -> Word64
xorshift a = let b = a `xor` (a `shiftL` 13); c = b `xor` (b `shiftR` 7) in c `xor` (c `shiftL` 17)

{-# NOINLINE tour #-}
tour :: (Integral a, Bits a, Show a, Read a) => a -> IO ()
tour x = do
  print [x + 100, x * x * x, negate x + 200, abs x, signum x, x `div` 3, x `mod` 7, x `quot` 3, x `rem` 5, x ^ 3,
      gcd x 12, succ x, pred x, read "77"]
  print [x .&. 12, x .|. 3, xor x 9, shiftL x 3, shiftR x 2, shift x (-1), rotateL x 5, rotateR x 3, bit 4, setBit x 1,
      clearBit x 2, complementBit x 0, zeroBits, unsafeShiftL x 1]
  print (popCount x, testBit x 2, isSigned x, bitSizeMaybe x, toInteger x, fromEnum x, toRational x, [x .. x + 2],
      [x, x - 2 .. x - 5], divMod x 7, quotRem x 7, Just (x - 100 + 100), compare x 3)

{-# NOINLINE finite #-}
finite :: (FiniteBits a, Bounded a, Show a, Integral a) => a -> IO ()
finite x = tryP (print (finiteBitSize x, countLeadingZeros x, countTrailingZeros x,
    [minBound, maxBound, complement x, shiftL x 70, shiftR (negate x) 70, maxBound + x],
    take 3 [maxBound - 1 `asTypeOf` x ..], Just (negate x))) >> tryP (print (succ maxBound `asTypeOf` x)) >>
    tryP (print (toEnum (-1000) `asTypeOf` x)) >> tryP (print (minBound `div` (-1) `asTypeOf` x)) >>
    tryP (print (x `mod` 0))

tryP a = a `catch` \e -> print (e :: SomeException)

main = do
  putStrLn (showHex (crc "hello world") "")
  print (take 3 (iterate xorshift 88172645463325252), map (`mod` 10) (take 5 (iterate xorshift 1)))
  tour (100 :: Int)
  tour (100 :: Integer)
  tour (100 :: Word)
  tour (100 :: Word8)
  tour (100 :: Word16)
  tour (100 :: Word32)
  tour (100 :: Word64)
  tour (100 :: Int8); tour (100 :: Int16); tour (100 :: Int32); tour (100 :: Int64); tour (100 :: Natural)
  finite (12 :: Int)
  finite (12 :: Word)
  finite (12 :: Word8)
  finite (12 :: Word16)
  finite (12 :: Word32)
  finite (12 :: Word64)
  finite (12 :: Int8)
  finite (12 :: Int16)
  finite (12 :: Int32)
  finite (12 :: Int64)
  print (popCount (2^100 - 1 :: Integer), shiftL 1 100 .|. (5 :: Integer), testBit (2^65 :: Integer) 65,
      complement (5 :: Integer), xor True False)
  putStrLn (showIntAtBase 2 intToDigit (37 :: Int) "" ++ showOct (64 :: Integer) " " ++ showFFloat (Just 2) 3.14159 " "
      ++ showEFloat (Just 1) 1234.5 " " ++ showGFloat (Just 2) 1e22 "")
  print (fst (head (readHex "ff")) :: Int, readDec "12x" :: [(Integer,String)], readOct "17" :: [(Int,String)],
      readFloat "1.5" :: [(Double,String)])
  print (product [1 .. 25 :: Natural], fromIntegral (300 :: Int) :: Word8, sum [1 .. 200 :: Word8], [1,3..9 :: Int64],
      sort [3,1,2 :: Int32], read "12" :: Int64, maximum [1, 2 :: Word16], fromIntegral (maxBound :: Word64) :: Double,
      truncate 3.7 :: Word8, round 1e10 :: Int64)
  tryP (print (3 - 4 :: Natural))
