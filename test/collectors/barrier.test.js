import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { decode } from '../../dist/wasm/decode.js';
import { build, run } from '../support/index.js';

const program = (name) => new URL(`programs/${name}.c`, import.meta.url);

function store(options, args, env) {
  const steps = options.collector === 'incremental' ? { IN_STEPS: '1', ECRU_PAUSE_MICROSECONDS: '20' } : {};
  return run(build(program('stores'), ['-O2', '-msimd128'], options), { args, env: { ...steps, ...env } });
}

const waysThatAre = (verdict, { stdout }) => stdout.match(new RegExp(`^\\w+(?=: ${verdict}$)`, 'gm')) ?? [];
const WAYS = readFileSync(program('stores'), 'utf8').match(/(?<=[ ]WAY\()(?!name)\w+/g);

function sizesOfFunctions(options) {
  const { functions } = decode(readFileSync(build(program('harmless'), ['-O2'], options)));
  const own = functions.filter(({ name }) => /^(harmless|watched)_/.test(name));
  return new Map(own.map(({ name, body }) => [name, body.length]));
}

for (const collector of ['generational', 'incremental']) {
  test(`the ${collector} barrier sees every way of storing a reference`, () => {
    const result = store({ collector });
    assert.deepEqual(waysThatAre('kept', result), WAYS, result.stderr);
  });

  test(`without the ${collector} barrier, all but the collector's own store lose their object`, () => {
    const result = store({ collector, barrier: false }, [], { ECRU_VERIFY: '' });
    assert.deepEqual(waysThatAre('lost', result), WAYS.toSpliced(WAYS.indexOf('by_the_collector'), 1), result.stderr);
  });

  test(`the verifier names the object and the field that the ${collector} barrier missed`, () => {
    const { status, stdout, stderr } = store({ collector, barrier: false }, ['word'], { ECRU_VERIFY: '1' });
    const [, holder] = /^holder (\w+)/.exec(stdout);
    assert.match(
      stderr,
      new RegExp(`^ecru: verify: object ${holder} .* offset 512, .* no write barrier saw the store\\n$`),
    );
    assert.equal(status, 134);
  });

  test(`a store that cannot put a reference in the heap gets no ${collector} barrier`, () => {
    const plain = sizesOfFunctions({ collector: 'mark-sweep' });
    const grown = [...sizesOfFunctions({ collector })].filter(([name, size]) => size > plain.get(name));
    assert.equal(plain.size, 8);
    assert.deepEqual(grown.map(([name]) => name).sort(), ['watched_byte', 'watched_pointer']);
  });
}
