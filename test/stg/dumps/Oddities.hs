{-# LANGUAGE CApiFFI, DataKinds, GADTs, ImplicitParams, InterruptibleFFI, MagicHash, RankNTypes #-}
{-# LANGUAGE TypeFamilies, TypeOperators, UnboxedSums, UnboxedTuples #-}

-- Makes GHC print as many of its rarer forms as possible. It is parsed, and never run.
module Oddities where

import Data.Proxy
import Foreign
import GHC.Exts

data Mixed a = None | a :+ !Int | Wide {-# UNPACK #-} !Double Int# (a -> a) | Split Float# (# Int, Word# #) Char#
data Colour = Red | Green | Blue | Amber deriving (Eq, Ord, Show)
data a :*: b = Both a b | Neither
data Witness a where
  IsInt :: Int# -> Witness Int
  Shown :: Show b => b -> Witness Bool
data family Cell a
data instance Cell Int = Empty | Full Int
data instance Cell Bool = Off | On

class Sized a where
  size :: a -> Int
  (<+>) :: a -> a -> a
instance Sized () where { size _ = 0; _ <+> b = b }
instance Sized [a] where { size = length; (<+>) = (++) }
instance (Sized a, Sized b) => Sized (a, b) where { size (a, b) = size a + size b; a <+> _ = a }
instance Sized (a -> b) where { size _ = 1; a <+> _ = a }

foreign import ccall unsafe "putchar" put :: Int -> IO Int
foreign import ccall interruptible "pause" pause :: Double -> IO ()
foreign import ccall "&free" release :: FunPtr (Ptr () -> IO ())
foreign import ccall "dynamic" indirect :: FunPtr (Int -> Int) -> Int -> Int
foreign export ccall "scaleZ" scalez :: Int -> Double -> IO Double
foreign export ccall λ :: Char -> Bool
foreign export ccall note :: StablePtr a -> Word -> Float -> IO ()

scalez :: Int -> Double -> IO Double
scalez n x = put n >> pause (-1.0e-5) >> return (x + fromIntegral (indirect nullFunPtr n))

λ :: Char -> Bool
λ c = c == '\'' || c == '\1234' || c == '"' || c == ' '

note :: StablePtr a -> Word -> Float -> IO ()
note _ w f = putStr ("a string that GHC breaks\nwith a gap, \"quotes\", {- no comment -} and \SO\&H\1234" ++ show (w, f))

pick :: (Show a, ?depth :: Int) => Proxy '[ "a", "]" ] -> Proxy 3 -> (# a | Double# #) -> (# #) -> (# Int#, String #)
pick _ _ (# a | #) _ = (# -3#, show (a, ?depth) #)
pick _ _ (# | 1.5## #) _ = (# 0#, [] #)
pick _ _ _ _ = (# 1#, "other" #)

local :: Int -> Int -> [Int]
local a b = map (--> b) [a %#% b, b %#% a]
  where
    {-# NOINLINE (-->) #-}
    x --> y = x * a - y
    {-# NOINLINE (%#%) #-}
    x %#% y = {-# SCC "sum" #-} x + y + a
