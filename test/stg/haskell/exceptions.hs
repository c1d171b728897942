{-# LANGUAGE ScopedTypeVariables #-}
-- Exceptions of pure code and of IO, and their types.
import Control.Exception
import Control.Monad
import System.IO
import System.IO.Error
import System.Exit
import Data.Typeable
import Data.Maybe
import Data.Dynamic
import GHC.Stack
import Debug.Trace

data BankError = Insufficient Int | NoAccount String deriving (Show, Eq)
instance Exception BankError

data Shape = Circle {radius :: Double} | Square {side :: Double} deriving Show

class Named a where {nameOf :: a -> String; other :: a -> Int}

instance Named Shape where nameOf _ = "shape"

newtype Wrapped a = Wrapped a deriving Show
instance (Show a, Typeable a) => Exception (Wrapped a)

partial :: Int -> String
partial 1 = "one"

attempt :: Show a => a -> IO ()
attempt x = (evaluate x >>= print) `catches` [Handler (\(e :: ArithException) -> putStrLn ("arith " ++ show e)),
    Handler (\(ErrorCall m) -> putStrLn ("error " ++ m)), Handler (\(PatternMatchFail m) -> putStrLn "pattern"),
    Handler (\(e :: SomeException) -> putStrLn (displayException e))]

deep :: HasCallStack => String
deep = prettyCallStack callStack

main = do
  attempt (1 `div` 0 :: Int)
  attempt (head [] :: Int)
  attempt (partial 2)
  attempt (radius (Square 1))
  attempt (other (Circle 1))
  attempt (throw (Insufficient 3) :: ())
  attempt (fromJust Nothing :: Int)
  attempt (undefined :: Int)
  attempt (read "x" :: Int)
  attempt (toEnum 5 :: Bool)
  attempt (2 ^ (-1))
  attempt ([1] !! 2)
  attempt (assert False 1)
  attempt (maximum [] :: Int)
  r <- try (throwIO (NoAccount "bob")); print (r :: Either BankError ()); print (r == Left (Insufficient 1))
  try (evaluate (error "boom")) >>= \r -> print (r :: Either ErrorCall ())
  try (evaluate (1 `mod` 0)) >>= \r -> print (r == (Left DivideByZero :: Either ArithException Int))
  try (throwIO (Wrapped 'x')) >>= \r -> print (r :: Either (Wrapped Char) ())
  (throwIO (Wrapped [1::Int]) `catch` \(Wrapped (b::[Bool])) -> print b) `catch` \(Wrapped (i::[Int])) -> print i
  tryIOError (ioError (userError "u")) >>= either (\e -> print (e, isUserError e, ioeGetErrorString e,
      isDoesNotExistError e, isAlreadyExistsError e)) return
  handle (\(e :: IOException) -> print e) (ioError (mkIOError doesNotExistErrorType "look" Nothing (Just "f")))
  handleJust (\e -> if isEOFError e then Just () else Nothing) (\_ -> putStrLn "eof") (getLine >>= putStrLn)
  try (exitWith (ExitFailure 3)) >>= \r -> print (r :: Either ExitCode (), r == Left ExitSuccess)
  print (typeOf (1::Int), typeOf [Just 'a'], typeOf (True, "s"), cast (1::Int) :: Maybe Int, cast 'a' :: Maybe Int,
      typeRep (Proxy :: Proxy Shape), typeOf not, typeOf ())
  print (map fromDynamic [toDyn 'a', toDyn True] :: [Maybe Bool])
  putStrLn deep
  hPutStrLn stderr "warn"; print (trace "t" 1, traceShowId 2); traceM "m"
  throwIO (Insufficient 9) `finally` putStrLn "cleanup"
