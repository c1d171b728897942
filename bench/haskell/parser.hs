-- Parser combinators, reading a generated JSON document.
import Control.Applicative
import Data.Char (isDigit, isSpace, ord)
import Data.List (foldl', intercalate)
import System.Environment (getArgs)

newtype Parser a = Parser {parse :: String -> Maybe (a, String)}

instance Functor Parser where
  fmap f p = Parser $ \s -> case parse p s of
    Nothing -> Nothing
    Just (a, rest) -> Just (f a, rest)

instance Applicative Parser where
  pure a = Parser $ \s -> Just (a, s)
  pf <*> pa = pf >>= \f -> fmap f pa

instance Monad Parser where
  p >>= f = Parser $ \s -> parse p s >>= \(a, rest) -> parse (f a) rest

instance Alternative Parser where
  empty = Parser (const Nothing)
  p <|> q = Parser $ \s -> parse p s <|> parse q s

satisfy :: (Char -> Bool) -> Parser Char
satisfy wanted = Parser $ \s -> case s of
  c : rest | wanted c -> Just (c, rest)
  _ -> Nothing

symbol :: String -> Parser String
symbol text = traverse (satisfy . (==)) text <* many (satisfy isSpace)

sepBy :: Parser a -> Parser b -> Parser [a]
sepBy p separator = liftA2 (:) p (many (separator *> p)) <|> pure []

data Json = Null | Number Int | Text String | Array [Json] | Object [(String, Json)] deriving (Eq)

json :: Parser Json
json =
  Null <$ symbol "null"
    <|> Number . foldl' (\n c -> 10 * n + ord c - ord '0') 0 <$> some (satisfy isDigit)
    <|> Text <$> text
    <|> Array <$> (symbol "[" *> sepBy json (symbol ",") <* symbol "]")
    <|> Object <$> (symbol "{" *> sepBy ((,) <$> text <* symbol ":" <*> json) (symbol ",") <* symbol "}")
  where
    text = satisfy (== '"') *> many (satisfy (/= '"')) <* symbol "\""

render :: Json -> String
render Null = "null"
render (Number n) = show n
render (Text s) = show s
render (Array items) = "[" ++ intercalate ", " (map render items) ++ "]"
render (Object fields) = "{" ++ intercalate ", " [show k ++ ": " ++ render v | (k, v) <- fields] ++ "}"

document :: Int -> Int -> Json
document 0 seed = [Null, Number (seed * 7919), Text ("item " ++ show seed)] !! (seed `mod` 3)
document depth seed
  | even depth = Array [document (depth - 1) (seed + i) | i <- [1 .. 4]]
  | otherwise = Object [("key" ++ show i, document (depth - 1) (seed * 2 + i)) | i <- [1 .. 3]]

main :: IO ()
main = do
  n <- size
  putStrLn (render (document 2 n))
  print (length [() | seed <- [1 .. n], let d = document 5 seed, parse json (render d) == Just (d, "")])

size :: IO Int
size = do
  args <- getArgs
  return (case args of [arg] -> read arg; _ -> 1000)
