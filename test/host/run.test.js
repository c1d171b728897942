import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { decode } from '../../dist/wasm/decode.js';
import { encode } from '../../dist/wasm/encode.js';
import { addFunction, I64, signature } from '../../dist/wasm/module.js';
import {
  build,
  compile,
  ECRU,
  ecru,
  ecruRun,
  LIST_PROGRAM,
  LIST_RESULT,
  needs,
  spawn,
  temp,
  write,
} from '../support/index.js';

const source = new URL('probe.c', import.meta.url);
const probe = build(source, ['-O2']);
const list = write('list.c', LIST_PROGRAM);
const shell = (script) => spawn('bash', ['-c', script], { env: { ECRU, PROBE: probe } });

test('the exit status and standard error pass through, with nothing added', () => {
  assert.deepEqual(ecruRun(probe, { args: ['exit', '42'] }), { status: 42, stdout: '', stderr: 'leaving\n' });
});

test('everything after the file goes to the program', () => {
  const args = ['--help', '--stress', '', 'a b', '--', 'é'];
  const expected = args.map((arg) => `[${arg}]`).join('');
  assert.equal(ecru(['run', probe, 'arguments', ...args]).stdout, expected);
  assert.equal(ecru(['run', '--dir', '.', '--stress', probe, 'arguments', ...args]).stdout, expected);
});

test('the environment passes through, and options add to it', () => {
  const names = ['COLOUR', 'ECRU_MAX_HEAP', 'ECRU_STRESS', 'ECRU_STATS'];
  const seen = (...options) =>
    ecru(['run', ...options, probe, 'variables', ...names], { env: { COLOUR: 'ecru' } }).stdout;
  assert.equal(seen('--max-heap=64M', '--stress', '--stats'), '[ecru][67108864][1][1]');
  assert.equal(seen('--max-heap', '1.5k', '--stress=25'), '[ecru][1536][25][(null)]');
});

test('standard input reaches the program whole', () => {
  const stdin = 'a line of input\n'.repeat(100_000);
  assert.equal(ecruRun(probe, { args: ['copy'], stdin }).stdout, stdin);
});

test('a slow reader gets all the output, even through a pipe that another process made non-blocking', () => {
  // Node makes a pipe non-blocking when it first looks at it, and is killed here before it can undo that.
  const unblock = `node -e 'process.stdout; process.kill(process.pid, "SIGKILL")'`;
  const { stdout } = shell(`{ ${unblock}; "$ECRU" run "$PROBE" lines 100000; } | { sleep 1; wc -c; }`);
  assert.equal(Number(stdout), 1_000_000);
});

test('a program whose reader has gone ends as SIGPIPE would end it', () => {
  const { status, stderr } = shell('set -o pipefail; "$ECRU" run "$PROBE" lines -1 | head -n 1');
  assert.deepEqual({ status, stderr }, { status: 141, stderr: '' });
});

test('a program sees only the folders that --dir grants, by relative or absolute path', () => {
  const file = write('data/note.txt', 'granted');
  const read = (path, options) => ecruRun(probe, { args: ['copy', path], ...options }).stdout;
  assert.equal(read(file), '');
  assert.equal(read('data/note.txt', { dirs: ['.'] }), 'granted');
  assert.equal(read(file, { dirs: ['data/'] }), 'granted');
  assert.equal(read('data/note.txt', { dirs: [temp('data')] }), 'granted');
  assert.equal(read('note.txt', { dirs: ['..'], cwd: temp('data') }), 'granted');
});

test('a program may grow its memory by hundreds of megabytes between system calls', () => {
  assert.deepEqual(ecruRun(probe, { args: ['grow', '300'] }), { status: 0, stdout: '.'.repeat(30_000), stderr: '' });
});

test('a trap or an abort names the functions that were running, and no JavaScript', () => {
  const fault = ecruRun(probe, { args: ['fault'] });
  assert.equal(fault.status, 134);
  assert.match(
    fault.stderr,
    /^ecru: .*\.wasm: trap: memory access out of bounds\n +in read_wild_pointer\n( +in \w+\n)+$/,
  );
  assert.match(ecruRun(probe, { args: ['abort'] }).stderr, /: aborted\n +in abort\n +in give_up\n/);
});

for (const [way, start] of Object.entries({
  'through the command': (args) => ecru(args),
  'when Node is started by hand': (args) => spawn(process.execPath, [ECRU, ...args]),
})) {
  test(`recursion goes as deep as in 8 MiB of native stack, and endless recursion is reported, ${way}`, () => {
    assert.equal(start(['run', probe, 'recurse', '500000']).status, 0);
    const { status, stderr } = start(['run', probe, 'recurse', '-1']);
    assert.equal(status, 134);
    assert.match(stderr, /: stack overflow\n +in descend \(recursive\)\n$/);
  });
}

test('a stripped module runs', () => {
  assert.equal(ecruRun(build(source, ['-O2', '-s']), { args: ['lines', '1'] }).stdout, '000000000\n');
});

test('a program gives the same output under Bun', needs('bun'), () => {
  assert.deepEqual(spawn('bun', [ECRU, 'run', build(list, ['-O2'])]), LIST_RESULT);
});

/** The probe, with its exports changed. */
function withExports(name, change) {
  const module = decode(readFileSync(probe));
  const [start, memory] = ['_start', 'memory'].map((wanted) => module.exports.find((each) => each.name === wanted));
  return write(name, encode({ ...module, exports: change(start, memory, module) }));
}

test('a `_start` that the host cannot call is reported', () => {
  const file = withExports('wide.wasm', (start, memory, module) => [
    { ...start, func: addFunction(module, 'wide', signature([I64], []), []) },
    memory,
  ]);
  assert.equal(ecru(['run', file]).stderr, `ecru: ${file}: an import or an export is declared with the wrong type\n`);
});

test('a file that cannot be run gets one line with its name and the cause', () => {
  const causes = {
    'absent.wasm': /no such file/,
    [temp()]: /is a folder/,
    [write('empty.wasm', '')]: /is not a WebAssembly module/,
    [write('short.wasm', readFileSync(probe).subarray(0, 2000))]: /is damaged/,
    [write('library.wasm', '\0asm\x01\0\0\0')]: /does not export `_start`/,
    [write('plain.wasm', compile(list, ['-O2']))]: /Run `ecru link`/,
    [withExports('both.wasm', (start, memory) => [start, memory, { ...start, name: '_initialize' }])]: /`_initialize`/,
    [withExports('kinds.wasm', (start) => [start, { ...start, name: 'memory' }])]: /`memory` is not a memory/,
    [write('names.wasm', '\0asm\x01\0\0\0\x02\x09\x01\x01a\x02\n\x1b\x02\0\0')]: /imports a\.\\u\{a}\\u\{1b},/,
  };
  for (const [file, cause] of Object.entries(causes)) {
    const { status, stderr } = ecru(['run', file]);
    assert.equal(status, 1);
    assert.ok(stderr.startsWith(`ecru: ${file}: `), stderr);
    assert.match(stderr, /^.*\n$/);
    assert.match(stderr, cause);
  }
});
