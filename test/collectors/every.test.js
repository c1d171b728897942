import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { COLLECTORS } from '../../dist/link/collectors.js';
import { assertPassed } from '../gc/differential.js';
import { compile, ecru, LIST_PROGRAM, LIST_RESULT, ROOT, write } from '../support/index.js';
import { play, scenes } from './scenes.js';

const { version } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));

for (const collector of COLLECTORS) {
  test(`the verifier judges pointers and structures on ${collector}`, () => {
    assertPassed(play(collector, 'verifier'), 'verifier');
  });

  test(`--verify names the object and the field that a trace function leaves out on ${collector}`, () => {
    const { status, stdout, stderr } = play(collector, 'forgetful_trace', ['--verify'], { ECRU_VERIFY: '' });
    const [, holder] = /^holder (\w+)/.exec(stdout);
    assert.match(stderr, new RegExp(`^ecru: verify: object ${holder} .* offset 4, .* leaves that out\\n$`));
    assert.equal(status, 134);
    assert.equal(play(collector, 'forgetful_trace', [], { ECRU_VERIFY: '' }).status, 0);
  });

  test(`the statistics record adds up on ${collector}`, () => {
    const result = play(collector, 'statistics');
    assertPassed(result, 'statistics');
    assert.match(result.stderr, new RegExp(`^${collector}.* ${version}\\n$`));
  });

  test(`the console can be redirected and put back on ${collector}`, () => {
    const { stdout, stderr } = play(collector, 'console');
    assert.match(stdout, /^ECRU: MAJOR COLLECTION 1: .*\nok: /);
    assert.match(stderr, /^ecru: major collection 2: .*\n$/);
  });

  test(`malloc's memory can be made a root on ${collector}`, () => {
    assertPassed(play(collector, 'malloc_as_root'), 'malloc_as_root');
  });
}

test('each verbosity flag logs its own lines and no others', () => {
  const lines = {
    minor: /^ecru: minor collection 1: .*\n$/,
    major: /^ecru: major collection 2: .*\n$/,
    weak: /^(ecru: 0 weak links .*\n){2}$/,
    time: /^(ecru: time \d+ us.*\n){2}$/,
    debug: /^ecru: \d+ KiB of roots.*\necru: up to generation 0\necru: \d+ KiB of roots.*\n$/,
    'major,minor': /^ecru: minor .*\necru: major .*\n$/,
  };
  for (const [flags, expected] of Object.entries(lines)) {
    assert.match(play('generational', 'young_then_all', ['--verbose', flags]).stderr, expected);
  }
});

test('cc, link and run all take --collector', () => {
  const source = write('list.c', LIST_PROGRAM);
  assert.equal(ecru(['cc', '--collector=incremental', '--pause=2ms', source, '-o', 'cc.wasm']).status, 0);
  assert.deepEqual(ecru(['run', '--collector=incremental', 'cc.wasm']), LIST_RESULT);
  assert.equal(
    ecru(['link', '--collector', 'generational', write('in.wasm', compile(source)), '-o', 'link.wasm']).status,
    0,
  );
  assert.match(ecru(['run', '--verbose=minor', 'link.wasm']).stderr, /minor collection/);
  assert.match(ecru(['run', '--collector=generational', '--verbose=minor', source]).stderr, /minor collection/);
});

test("an option for another collector than the program's is refused", () => {
  const refusals = [
    ['--collector=incremental', /has the mark-sweep collector/],
    ['--pause=1ms', /--pause needs .* --collector=incremental/],
    ['--suggested-heap=1M', /--suggested-heap needs .* --collector=generational/],
    ['--collector=copying', /mark-sweep, generational, incremental/],
    ['--pause=1', /such as 1ms/],
    ['--verbose=loud', /minor, major/],
  ];
  for (const [flag, message] of refusals) {
    const { status, stdout, stderr } = ecru(['run', flag, scenes({ collector: 'mark-sweep' }), 'verifier']);
    assert.match(stderr, message);
    assert.deepEqual({ status, stdout }, { status: 1, stdout: '' });
  }
});
