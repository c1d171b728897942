-- A large tree stays alive, and is updated, while many small ones come and go.
import Data.List (foldl')
import System.Environment (getArgs)

data Tree = Nil | Node !Tree !Int !Tree

make :: Int -> Int -> Tree
make 0 _ = Nil
make depth label = Node (make (depth - 1) (2 * label)) label (make (depth - 1) (2 * label + 1))

check :: Tree -> Int
check Nil = 0
check (Node l x r) = check l + x + check r

-- Replaces the subtree at the end of a path.
graft :: Int -> Int -> Tree -> Tree -> Tree
graft 0 _ new _ = new
graft _ _ _ Nil = Nil
graft depth path new (Node l x r)
  | even path = Node (graft (depth - 1) (path `div` 2) new l) x r
  | otherwise = Node l x (graft (depth - 1) (path `div` 2) new r)

main :: IO ()
main = do
  n <- size
  let old = make n 1
  print (check old)
  mapM_ (\depth -> print (sum [check (make depth i) | i <- [1 .. 2 ^ (n - depth)]])) [4, 8 .. n]
  let new = foldl' (\tree i -> graft (n - 5) (i * 7919) (make 5 i) tree) old [1 .. 2 ^ (n - 4)]
  print (check new - check old)

size :: IO Int
size = do
  args <- getArgs
  return (case args of [arg] -> read arg; _ -> 20)
