-- An interpreter for a small functional language, with environments and errors in Either.
import System.Environment (getArgs)

data Expr
  = Number Int
  | Variable String
  | Binary Operator Expr Expr
  | If Expr Expr Expr
  | Lambda String Expr
  | Apply Expr Expr
  | LetRec String String Expr Expr
  deriving (Show)

data Operator = Add | Subtract | Multiply | Less deriving (Show, Eq)

data Value = IntValue !Int | BoolValue !Bool | Closure Env String Expr

type Env = [(String, Value)]

eval :: Env -> Expr -> Either String Value
eval _ (Number n) = Right (IntValue n)
eval env (Variable name) = maybe (Left ("unbound: " ++ name)) Right (lookup name env)
eval env (Binary op a b) = do
  x <- eval env a
  y <- eval env b
  binary op x y
eval env (If c t e) = do
  v <- eval env c
  case v of
    BoolValue b -> eval env (if b then t else e)
    _ -> Left "not a condition"
eval env (Lambda x body) = Right (Closure env x body)
eval env (Apply f a) = do
  function <- eval env f
  argument <- eval env a
  case function of
    Closure env' x body -> eval ((x, argument) : env') body
    _ -> Left ("not a function: " ++ show f)
eval env (LetRec f x body rest) = eval env' rest
  where
    env' = (f, Closure env' x body) : env

binary :: Operator -> Value -> Value -> Either String Value
binary Add (IntValue x) (IntValue y) = Right (IntValue (x + y))
binary Subtract (IntValue x) (IntValue y) = Right (IntValue (x - y))
binary Multiply (IntValue x) (IntValue y) = Right (IntValue (x * y))
binary Less (IntValue x) (IntValue y) = Right (BoolValue (x < y))
binary op _ _ = Left ("bad operands for " ++ show op)

fibonacci :: Int -> Expr
fibonacci n = LetRec "fib" "n" body (Apply (Variable "fib") (Number n))
  where
    body = If (Binary Less (Variable "n") (Number 2)) (Variable "n") (Binary Add (call 1) (call 2))
    call k = Apply (Variable "fib") (Binary Subtract (Variable "n") (Number k))

report :: Either String Value -> String
report (Left message) = "error: " ++ message
report (Right (IntValue n)) = show n
report (Right (BoolValue b)) = show b
report (Right Closure {}) = "<function>"

main :: IO ()
main = do
  n <- size
  mapM_ (putStrLn . report . eval []) [fibonacci n, Apply (Number 1) (Number 2), Variable "x", Lambda "x" (Variable "x")]

size :: IO Int
size = do
  args <- getArgs
  return (case args of [arg] -> read arg; _ -> 32)
