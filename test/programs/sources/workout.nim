# What Nim's runtime asks of a collector: objects, closures, growing strings and sequences, tables and exceptions.

import std/[algorithm, json, os, sequtils, strutils, tables]

type
  Tree = ref object
    left, right: Tree
    label: string
  Shape = ref object of RootObj
  Square = ref object of Shape
    sides: seq[int]

proc grow(depth: int): Tree =
  result = Tree(label: "depth " & $depth)
  if depth > 0:
    result.left = grow(depth - 1)
    result.right = grow(depth - 1)

proc weigh(tree: Tree): int =
  if tree != nil: result = tree.label.len + weigh(tree.left) + weigh(tree.right)

method describe(shape: Shape): string {.base.} = "shape"
method describe(shape: Square): string = "square " & $shape.sides

proc counter(prefix: string): proc(): string =
  var seen: seq[string]
  result = proc(): string =
    seen.add prefix & $seen.len
    seen.join("+")

iterator words(count: int): string {.closure.} =
  var state = 1'u32
  for _ in 1 .. count:
    state = state * 1664525 + 1013904223
    yield toHex(state shr 24, 2).repeat(1 + int(state shr 30))

proc parseAll(texts: seq[string]): int =
  for text in texts:
    try:
      result += parseInt(text)
    except ValueError as error:
      result += error.msg.len

proc main() =
  let rounds = parseInt(paramStr(1))
  let kept = grow(6)
  var counts = initTable[string, int]()
  for round in 1 .. rounds:
    let next = counter("r" & $round)
    for word in words(60): counts.mgetOrPut(word, 0).inc
    discard next()
    let document = parseJson($ %*{"round": round, "tree": weigh(grow(5)), "calls": next()})
    if round mod (1 + rounds div 4) == 0 or round == rounds: echo document
  let ranked = toSeq(counts.pairs).sortedByIt((-it[1], it[0]))
  echo ranked[0 .. 4]
  echo parseAll(ranked.mapIt(it[0]))
  echo @[Shape(), Square(sides: @[2, 2, 2, 2])].mapIt(it.describe)
  echo weigh(kept)

main()
