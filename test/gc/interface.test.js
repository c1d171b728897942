import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { appendFileSync, cpSync } from 'node:fs';
import { test } from 'node:test';
import { build, run, temp, write } from '../support/index.js';
import { assertPassed, libgc, Suite } from './differential.js';

const HEADERS = [
  'gc.h',
  'gc_typed.h',
  'gc_mark.h',
  'gc_gcj.h',
  'gc_disclaim.h',
  'gc_inline.h',
  'gc_backptr.h',
  'javaxfc.h',
  'leak_detector.h',
];
const INCLUDES = HEADERS.map((header) => `#include <gc/${header}>`).join('\n');

/** The functions and variables that libgc's headers declare. Variables have no `parameters`. */
function declarations() {
  const flags = ['-E', '-P', '-DGC_API=DECLARED', '-D__attribute__(x)=', '-xc', '-'];
  const text = execFileSync('gcc', flags, { input: INCLUDES, encoding: 'utf8' });
  return [...text.matchAll(/DECLARED([^;]+);/g)].map(([, declaration]) => {
    const pointer = declaration.match(/^[^(]*\(\s*\*\s*(\w+)\)/);
    if (pointer) return { name: pointer[1] };
    const [, name, list] = declaration.match(/(\w+)\s*(?:\(([^()]*)\))?\s*$/);
    return { name, parameters: list?.split(',').filter((parameter) => parameter.trim() !== 'void') };
  });
}

/** Calls are what make the linker compare signatures, so each function is called, on a path that is never taken. */
function use({ name, parameters }) {
  const values = parameters?.map((type) => (/struct \w+\s*$/.test(type) ? `(${type}){0}` : '0'));
  const call = values ? ` if (never) (${name})(${values.join(', ')});` : '';
  return `  address = (void *)&${name}; count += address != 0;${call}`;
}

function assertAllLink(fileName, flags, precondition) {
  const declared = declarations();
  assert.ok(declared.length > 240, `only ${declared.length} declarations were found`);
  const source = `${INCLUDES}
#include <stdio.h>
#if !(${precondition})
#error the wrong headers were found
#endif
static volatile int never;
static void *volatile address;
int main(void) {
  int count = 0;
${declared.map(use).join('\n')}
  printf("%d\\n", count);
}
`;
  const program = build(write(fileName, source), ['-O0', '-w', '-Wl,--fatal-warnings', ...flags]);
  assert.deepEqual(run(program), { status: 0, stdout: `${declared.length}\n`, stderr: '' });
}

/** Flags that put a copy of libgc's headers before ecru's. */
function libgcHeaders() {
  cpSync('/usr/include/gc', temp('libgc/gc'), { recursive: true });
  appendFileSync(temp('libgc/gc/gc.h'), '#define FROM_LIBGC\n');
  return [`-I${temp('libgc')}`, `-I${temp('libgc/gc')}`];
}

test("every function and variable in libgc's headers links with the signature that they give it", libgc, () => {
  assertAllLink('theirs.c', libgcHeaders(), 'defined(FROM_LIBGC)');
});

test("ecru's headers declare every function and variable that libgc's do", libgc, () => {
  assertAllLink('ours.c', [], '!defined(FROM_LIBGC)');
});

test("the macros in libgc's own headers work on ecru", libgc, () => {
  const suite = new Suite(['kinds.c', 'free-lists.c', 'layout.c'], libgcHeaders());
  assert.notEqual(suite.cases.length, 0);
  for (const { name } of suite.cases) assertPassed(suite.onEcru(name), name);
});
