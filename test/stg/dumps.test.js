// What GHC really prints.

import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { test } from 'node:test';
import { programsFromHaskell } from '../../dist/stg/ghc.js';
import { parse } from '../../dist/stg/index.js';
import { validate } from '../../dist/stg/syntax/validate.js';
import { needs, ROOT, spawn, temp, write } from './support.js';

const ODDITIES = join(ROOT, 'test/stg/dumps/Oddities.hs');
const HASKELL = join(ROOT, 'bench/haskell');

function ghc(...args) {
  const flags = ['-fforce-recomp', '-ddump-stg-final', '-outputdir', 'out', '-w'];
  const { status, stdout, stderr } = spawn('ghc', [...flags, ...args], { env: { LC_ALL: 'C.UTF-8' } });
  assert.equal(status, 0, stderr);
  return stdout;
}

/** Each top-level binding of a dump has its annotation at the start of a line. */
function assertWhole({ declarations }, dump) {
  const counts = declarations.map((each) => (each.kind === 'data' ? each.constructors.length : 1));
  assert.equal(
    counts.reduce((sum, count) => sum + count),
    dump.match(/^\[(Gbl|Lcl)Id/gm).length,
  );
  validate({ declarations });
}

function familiesOf({ declarations }) {
  const spell = ({ name, fields }) => [name.replace('Oddities.', ''), ...fields.map((field) => field ?? '?')].join(' ');
  return declarations.flatMap(({ constructors }) => constructors?.map(spell).join(' | ') ?? []);
}

test('a dump is read whole, from a file or from standard output, with constructors in order', needs('ghc'), () => {
  write('Oddities.hs', readFileSync(ODDITIES));
  ghc('-O2', '-g', '-S', '-ddump-to-file', 'Oddities.hs');
  const dump = readFileSync(temp('out/Oddities.dump-stg-final'), 'utf8');
  const program = parse(dump);
  assertWhole(program, dump);
  assert.deepEqual(familiesOf(program).sort(), [
    'Both ? ? | Neither',
    'C:Sized ? ?',
    'Empty | Full ?',
    'IsInt word | Shown ? ?',
    'None | :+ ? word | Wide double word ? | Split float ? ? ?',
    'Off | On',
    'Red | Green | Blue | Amber',
  ]);
});

test("Haskell's foreign exports become declarations", needs('ghc'), () => {
  const [{ declarations }] = programsFromHaskell([ODDITIES]);
  const exported = declarations.filter(({ kind }) => kind === 'export');
  assert.deepEqual(
    exported.map(({ name, parameters, result, isAction }) => [name, parameters, result, isAction]).sort(),
    [
      ['note', ['stablePtr', 'word', 'float'], 'unit', true],
      ['scaleZ', ['int', 'double'], 'double', true],
      ['λ', ['char'], 'bool', false],
    ],
  );
  assert.match(exported.find(({ name }) => name === 'scaleZ').target.name, /^Oddities\.\$fstable.*scalezz$/);
});

test('unoptimised dumps are read whole', needs('ghc'), () => {
  const files = ['interpreter.hs', 'floating.hs', 'knots.hs'];
  // GHC writes its assembly beside the source.
  const copies = [ODDITIES, ...files.map((name) => join(HASKELL, name))].map((path) =>
    write(basename(path), readFileSync(path)),
  );
  const output = ghc('-O0', '-S', ...copies);
  const dumps = output.split(/^(?==+ Final STG)/m).filter((dump) => dump.trim());
  assert.equal(dumps.length, files.length + 1);
  for (const dump of dumps) assertWhole(parse(dump), dump);
});

test("a string's bytes beyond ASCII are read as GHC prints them, with two backslashes", () => {
  const text = String.raw`s = "\\195\\1695 \\226\\136\\128 \\240\\159\\152\\128 \\195 \\169\\195"#;`;
  const [{ value }] = parse(text, 'test.stg').declarations;
  assert.equal(Buffer.from(value.value).toString(), String.raw`é5 ∀ 😀 \195 \169\195`);
});
