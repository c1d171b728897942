import assert from 'node:assert/strict';
import { test } from 'node:test';
import { build, COLLECTOR, run, write } from '../support/index.js';

const OTHER = `#include <tm.h>
tm_adesc *register_elsewhere(tm_adesc *desc) { return tm_adesc_for_size(desc, 0); }
`;

const program = () =>
  build(
    [new URL('programs/tm.c', import.meta.url), write('other.c', OTHER)],
    ['-O2', '-std=c89', '-Wall', '-Wextra', '-pedantic', '-Werror'],
  );

for (const env of [{}, { ECRU_STRESS: '1' }]) {
  test(`a program for Tredmill runs and prints statistics${env.ECRU_STRESS ? ', under stress' : ''}`, () => {
    const { status, stdout, stderr } = run(program(), { env });
    assert.equal(status, 0, stdout + stderr);
    const [message, heap, blocks, time, ...phases] = stdout.trimEnd().split('\n');
    assert.equal(message, '> a 2 shown');
    assert.match(heap, new RegExp(`^tm: ${COLLECTOR}.*: [1-9]\\d* collections, \\d+ bytes used, \\d+ free`));
    assert.match(blocks, /^tm: [1-9]\d* blocks of 4096 bytes in use/);
    assert.match(time, /^tm: collecting: [\d.]+ ms, longest pause/);
    assert.deepEqual(
      phases.map((line) => line.split(': ')[1]),
      COLLECTOR === 'incremental' ? ['unmark', 'roots', 'scan', 'sweep'] : [],
    );
  });
}
