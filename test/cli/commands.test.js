import assert from 'node:assert/strict';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { test } from 'node:test';
import { compile, ECRU, ecru, LIST_PROGRAM, LIST_RESULT, needs, run, spawn, temp, write } from '../support/index.js';

const list = write('list.c', LIST_PROGRAM);

test('every command has help with an example', () => {
  const commands = ecru(['--help']).stdout.match(/(?<=^ {2})(?!help|ecru)[a-z+]+(?= )/gm);
  assert.deepEqual(commands, ['run', 'cc', 'c++', 'ar', 'ranlib', 'link', 'flags', 'stg', 'why', 'compare']);
  for (const command of commands) {
    const { status, stdout } = ecru([command, '--help']);
    assert.equal(status, 0);
    assert.ok(stdout.split('Example:')[1].includes(`ecru ${command} `), command);
  }
});

test('a wrong command line gets one line and a failing status', () => {
  for (const [args, cause] of [
    [['collect'], /unknown command/],
    [['run'], /missing required argument/],
    [['run', '--max-heap=lots', 'app.wasm'], /such as 64M/],
    [['run', '--stress=0', 'app.wasm'], /whole number/],
    [['run', '--dir=absent', 'app.wasm'], /absent: no such file or folder/],
    [['run', '--ignore-free', 'app.wasm'], /acts when a program is built/],
    [['run', 'absent.c'], /absent\.c: no such file/],
    [['cc', '-O2'], /no input files/],
    [['cc', 'list.c', '-o', './list.c'], /would overwrite this source/],
    [['link', 'app.wasm'], /--output/],
    [['flags'], /--compile, --link or both/],
  ]) {
    const { status, stdout, stderr } = ecru(args);
    assert.deepEqual([status, stdout], [1, '']);
    assert.match(stderr, /^ecru: .*\n$/);
    assert.match(stderr, cause);
  }
});

test('cc reads standard input, and writes a.out by default', () => {
  assert.deepEqual(ecru(['cc', '-x', 'c', '-'], { stdin: LIST_PROGRAM }), { status: 0, stdout: '', stderr: '' });
  assert.deepEqual(ecru(['run', 'a.out']), LIST_RESULT);
});

test("cc --version is the compiler's", () => {
  assert.match(ecru(['cc', '--version']).stdout, /^clang version /);
});

test('a failed link passes its error through and leaves the earlier output', () => {
  const output = write('kept/app.wasm', 'earlier');
  const { status, stderr } = ecru([
    'cc',
    write('undefined.c', 'int f(void); int main(void) { return f(); }'),
    '-o',
    output,
  ]);
  assert.equal(status, 1);
  assert.match(stderr, /undefined symbol: f/);
  assert.equal(readFileSync(output, 'utf8'), 'earlier');
  assert.deepEqual(readdirSync(temp('kept')), ['app.wasm']);
});

test('a compiler that ECRU_CC names and the machine lacks is reported', () => {
  const { status, stderr } = ecru(['cc', list], { env: { ECRU_CC: 'absent-clang' } });
  assert.equal(status, 1);
  assert.match(stderr, /^ecru: absent-clang: cannot be run.*\n$/);
});

test('run builds a C++ file with the link options, and leaves nothing behind', () => {
  const source = write(
    'c++ folder/owner.cpp',
    `#include <gc.h>
    #include <stdio.h>
    int main() { int *volatile number = new int; printf("%d", GC_base(number) != nullptr); }`,
  );
  assert.deepEqual(ecru(['run', '--redirect-malloc', '--ignore-free', source]), { status: 0, stdout: '1', stderr: '' });
  assert.deepEqual(readdirSync(temp('c++ folder')), ['owner.cpp']);
});

test('link may write over its input, and refuses to link a module twice', () => {
  const module = write('in place.wasm', compile(list, ['-O2']));
  assert.equal(ecru(['link', module, '-o', module]).status, 0);
  assert.deepEqual(run(module), LIST_RESULT);
  const { status, stderr } = ecru(['link', 'in place.wasm', '-o', 'twice.wasm']);
  assert.equal(status, 1);
  assert.match(stderr, /^ecru: in place\.wasm: .*already.*\n$/);
  assert.ok(!existsSync(temp('twice.wasm')));
});

test('link names an output that it cannot write', () => {
  const { stderr } = ecru(['link', write('plain.wasm', compile(list, ['-O2'])), '-o', 'absent/app.wasm']);
  assert.equal(stderr, 'ecru: absent/app.wasm: no such file or folder\n');
});

test("the printed flags let the machine's clang build a module that link accepts", needs('clang'), () => {
  const script = `eval "clang --target=wasm32-wasi -O2 list.c $("$ECRU" flags --compile --link) -o own.wasm" &&
    "$ECRU" link own.wasm -o linked.wasm && "$ECRU" run linked.wasm`;
  assert.deepEqual(spawn('sh', ['-c', script], { env: { ECRU } }), LIST_RESULT);
});
