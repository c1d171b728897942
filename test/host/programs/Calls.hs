-- Calls that nest in both directions. calls.c gives it the same imports that its test gives from JavaScript.

{-# LANGUAGE InterruptibleFFI #-}
module Main (main) where

import Control.Concurrent
import Control.Exception
import Data.IORef
import Foreign
import Foreign.C.Types

foreign import ccall safe "descend" descend :: Int -> IO Int
foreign import ccall safe "blend" blend :: Double -> Float -> Double
foreign import ccall unsafe "isEven" isEven :: CInt -> Bool
foreign import ccall safe "probe" probe :: IO CInt
foreign import ccall safe "twice" twice :: FunPtr (Int -> IO Int) -> Int -> IO Int
foreign import ccall safe "later" later :: StablePtr (MVar Int) -> IO ()
foreign import ccall safe "usleep" usleep :: CUInt -> IO ()
foreign import ccall interruptible "hang" hang :: IO ()
foreign import ccall "wrapper" wrap :: (Int -> IO Int) -> IO (FunPtr (Int -> IO Int))

foreign export ccall ascend :: Int -> IO Int
ascend :: Int -> IO Int
ascend n = do
  putStrLn ("in " ++ show n)
  below <- descend (n - 1)
  putStrLn ("out " ++ show below)
  return (below + n)

foreign export ccall mix :: CInt -> Word8 -> Char -> Bool -> Float -> Double -> CInt
mix :: CInt -> Word8 -> Char -> Bool -> Float -> Double -> CInt
mix a b c d e f = a * fromIntegral b + fromIntegral (fromEnum c + fromEnum d) + (if e > 1 && f < 0 then 10 else 20)

foreign export ccall deliver :: StablePtr (MVar Int) -> Int -> IO ()
deliver :: StablePtr (MVar Int) -> Int -> IO ()
deliver pointer n = deRefStablePtr pointer >>= \box -> putMVar box n

main :: IO ()
main = do
  ascend 3 >>= print
  print (blend 0.5 0.25, isEven (-4), isEven 7)
  probe >>= \n -> print (fromIntegral n :: Int)

  count <- newIORef 0
  callback <- wrap (\n -> modifyIORef count (+ n) >> return (n * n))
  twice callback 3 >>= print
  readIORef count >>= print
  freeHaskellFunPtr callback

  box <- newEmptyMVar
  pointer <- newStablePtr box
  _ <- forkIO (later pointer)
  takeMVar box >>= print

  thread <- forkIO ((putMVar box 0 >> hang) `catch` \e -> print (e :: AsyncException) >> putMVar box 1)
  _ <- takeMVar box
  usleep 100000
  killThread thread
  takeMVar box >>= print
