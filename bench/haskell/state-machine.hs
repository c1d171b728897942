-- A stack machine written against a class of monads, and run in a stack of transformers.
{-# LANGUAGE FlexibleInstances #-}
import Control.Monad
import Data.Functor.Identity
import System.Environment (getArgs)

newtype StateT s m a = StateT {runStateT :: s -> m (a, s)}
newtype ExceptT e m a = ExceptT {runExceptT :: m (Either e a)}

instance Monad m => Functor (StateT s m) where fmap = liftM
instance Monad m => Applicative (StateT s m) where
  pure a = StateT $ \s -> return (a, s)
  (<*>) = ap
instance Monad m => Monad (StateT s m) where
  m >>= f = StateT $ \s -> runStateT m s >>= \(a, s') -> runStateT (f a) s'

instance Monad m => Functor (ExceptT e m) where fmap = liftM
instance Monad m => Applicative (ExceptT e m) where
  pure = ExceptT . return . Right
  (<*>) = ap
instance Monad m => Monad (ExceptT e m) where
  m >>= f = ExceptT $ runExceptT m >>= either (return . Left) (runExceptT . f)

data Machine = Machine {stack :: [Int], steps :: !Int} deriving (Show)

class Monad m => MonadMachine m where
  get :: m Machine
  put :: Machine -> m ()
  fault :: String -> m a

instance Monad m => MonadMachine (ExceptT String (StateT Machine m)) where
  get = ExceptT (StateT (\s -> return (Right s, s)))
  put s = s `seq` ExceptT (StateT (\_ -> return (Right (), s)))
  fault = ExceptT . return . Left

data Instruction = Push Int | Add | Multiply | Modulo | Duplicate | Swap | While [Instruction]

push :: MonadMachine m => Int -> m ()
push x = x `seq` get >>= \m -> put m {stack = x : stack m}

pop :: MonadMachine m => m Int
pop = do
  m <- get
  case stack m of
    [] -> fault "empty stack"
    x : rest -> put m {stack = rest} >> return x

execute :: MonadMachine m => Instruction -> m ()
execute instruction = do
  m <- get
  put m {steps = steps m + 1}
  case instruction of
    Push x -> push x
    Add -> liftM2 (+) pop pop >>= push
    Multiply -> liftM2 (*) pop pop >>= push
    Modulo -> liftM2 (flip mod) pop pop >>= push
    Duplicate -> pop >>= \x -> push x >> push x
    Swap -> do a <- pop; b <- pop; push a; push b
    While body -> do
      x <- pop
      when (x /= 0) $ mapM_ execute body >> execute instruction

run :: [Instruction] -> (Either String (), Machine)
run program = runIdentity (runStateT (runExceptT (mapM_ execute program)) (Machine [] 0))

main :: IO ()
main = do
  n <- size
  let body = [Swap, Push 31, Multiply, Push 1000003, Modulo, Swap, Push (-1), Add, Duplicate]
  print (run [Push 1, Push n, Duplicate, While body])
  print (run [Push 1, Add])

size :: IO Int
size = do
  args <- getArgs
  return (case args of [arg] -> read arg; _ -> 12000000)
