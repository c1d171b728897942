-- A hash of all that Data.Char says of every character of the first three planes, and of a few above them.
import Data.Char
import Data.List

facts c = [fromEnum (generalCategory c), ord (toUpper c), ord (toLower c),
    ord (toTitle c)] ++ map (fromEnum . ($ c)) tests

tests = [isAlpha, isUpper, isLower, isAlphaNum, isPrint, isControl, isSpace, isPunctuation, isSymbol, isMark, isNumber,
    isSeparator]

main = print (foldl' (\h n -> h * 31 + n) 0 (concatMap facts ([minBound .. '\x2ffff'] ++ ['\x30000', '\x30101' ..])))
