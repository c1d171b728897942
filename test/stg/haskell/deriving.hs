-- Derived instances, and reading what they show.
import Data.List
import Data.Ord
import Data.Ix
import Text.Read (readMaybe)

data Suit = Clubs | Diamonds | Hearts | Spades deriving (Show, Read, Eq, Ord, Enum, Bounded, Ix)

data Rank = Pip Int | Jack | Queen | King deriving (Show, Read, Eq, Ord)

data Card = Card {rank :: Rank, suit :: Suit} deriving (Show, Read, Eq, Ord)

data Expr = Lit Double | Expr :+: Expr | Expr `Times` Expr | Neg {unNeg :: Expr} deriving (Show, Read, Eq)

infixl 6 :+:

newtype Age = Age Int deriving (Show, Read, Eq, Ord)

data Person = Person {name :: String, age :: Age, email :: Maybe String, scores :: [Double], flag :: Bool,
    initial :: Char, big :: Integer, e :: Either Int (Int,Float)} deriving (Show, Read, Eq, Ord)

data P = P Suit Bool deriving (Show, Eq, Ord, Bounded, Ix)

deck = [Card r s | s <- [minBound ..], r <- map Pip [2 .. 4] ++ [Jack, Queen, King]]

main = do
  mapM_ print (take 5 (sortBy (comparing (Down . rank) <> comparing suit) deck))
  print (maximum deck, minimum deck, [Clubs, Hearts ..], succ Clubs, fromEnum Spades, toEnum 2 :: Suit)
  let p = Person "Ann" (Age (-3)) (Just "a@b") [1.5, -2e-3] True '\n' (2^70) (Right (1,2.5))
  print p
  print (read (show p) == p, compare p p{age = Age 4})
  print (read "Card { rank = Pip 3, suit = Hearts }" :: Card)
  print (read (show (Lit 1 :+: Neg (Lit (-2) `Times` Lit 3))) :: Expr)
  print (readMaybe "Clubs" :: Maybe Suit, readMaybe "x" :: Maybe Int, reads "12 rest" :: [(Int, String)])
  print (range (Diamonds, Spades), index (Clubs, Spades) Hearts, inRange (Clubs, Hearts) Spades,
      range (minBound, P Diamonds True))
  print (Down 3, sortOn Down "hello", comparing Down 1 2, [Down 1 < Down 2])
  print (read "[(1,\"a\",2.5),(2,\"b\",1e3)]" :: [(Int,String,Double)], read "(1,2,3,4)" :: (Int,Int,Int,Int))
  print (succ Spades)
