// The prelude as a whole, including what no test program reaches.

import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { check } from '../../dist/stg/check/index.js';
import { placeOf } from '../../dist/stg/diagnostics.js';
import { parse } from '../../dist/stg/index.js';
import { loadPrelude } from '../../dist/stg/prelude.js';
import { Runtime } from '../../dist/stg/runtime.js';
import { buildStg, ROOT, runStg } from './support.js';

const QUALIFIER = /^(?:[A-Z]\w*\.)+(?=.)/;

test('every binding of the prelude is complete, and agrees with its uses', () => {
  const { globals } = check([parse('main = \\r [s] (# () #);', 'test.stg')], loadPrelude(), new Runtime(), true);
  assert.ok(globals.some(({ text }) => text === 'Data.Map.Internal.balanceL'));
});

test('a file of the prelude, read a declaration at a time, has what its whole text has', () => {
  const outline = ({ declarations }) => declarations.map((each) => `${each.name} ${placeOf(each)}`);
  for (const program of loadPrelude()) {
    const { name } = program.declarations[0].at.source;
    assert.deepEqual(outline(program), outline(parse(readFileSync(join(ROOT, name)), name)));
  }
});

test('without a qualifier, a name that many modules have is the function on lists', () => {
  const module = buildStg(`
    main = \\r [s]
      let { text = unpackCString# "b1a"# } in case filter isAlpha text of letters ->
      case map toUpper letters of capitals -> case length capitals of n -> case print $fShowInt n void# of _ ->
      case insert $fOrdChar showSpace1 capitals of all -> putStrLn all void#;`);
  assert.equal(runStg(module).stdout, '2\n BA\n');
});

/** The names that a tree uses and does not bind. */
function* freeNames(node, bound) {
  if (typeof node !== 'object' || node === null) return;
  const binders = [node.binder, node.pattern?.binder, node.pattern?.binders, node.parameters, node.bindings].flat();
  const inner = [...bound, ...binders.filter(Boolean).map(({ name }) => name)];
  if (['variable', 'construction', 'constructor'].includes(node.kind) && !bound.includes(node.name)) yield node.name;
  for (const [key, child] of Object.entries(node)) {
    const isOutside = key === 'scrutinee' || (key === 'bindings' && !node.isRecursive);
    if (key !== 'at') yield* freeNames(child, isOutside ? bound : inner);
  }
}

test('the prelude leaves out a qualifier only where one name could be meant', () => {
  const declarations = loadPrelude().flatMap((program) => program.declarations);
  const names = new Set(declarations.flatMap((each) => each.constructors ?? [each]).map(({ name }) => name));
  const owners = new Map();
  for (const name of names) {
    const ending = name.replace(QUALIFIER, '');
    if (!/^(Primop|Foreign)\./.test(name)) owners.set(ending, [...(owners.get(ending) ?? []), name]);
  }
  const ambiguous = declarations.flatMap(({ name, value }) =>
    [...freeNames(value, [])]
      .filter((used) => !names.has(used) && owners.get(used)?.length > 1)
      .map((used) => `${name}: ${owners.get(used).join(' or ')}`),
  );
  assert.deepEqual([...new Set(ambiguous)], []);
});

test("a method that has no binding of its own is taken from its instance, after the instance's context", () => {
  const module = buildStg(`
    main = \\r [s]
      let { n = GHC.Types.I# [7#] } in let { list = : [n []] } in
      case GHC.Word.$fShowWord8_$cshow n of plain -> case putStrLn plain void# of _ ->
      case Data.Ord.$fShowDown_$cshowList GHC.Show.$fShowInt list [] of nested -> putStrLn nested void#;`);
  assert.equal(runStg(module).stdout, '7\n[Down 7]\n');
});

test("a name that only looks like an instance's method is missing", () => {
  for (const name of [
    'GHC.Word.$fShowWord8_$ccompare',
    'GHC.Word.$fShowWord8_$cshows',
    'GHC.Word.$fShowWord7_$cshow',
  ]) {
    assert.throws(() => buildStg(`main = ${name};`), /is not in scope/);
  }
});
