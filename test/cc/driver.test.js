import assert from 'node:assert/strict';
import { existsSync, mkdirSync, readFileSync } from 'node:fs';
import { test } from 'node:test';
import { drive } from '../../dist/cc/driver.js';
import { build, compile, LIST_PROGRAM, LIST_RESULT, needs, run, temp, write } from '../support/index.js';

mkdirSync(temp('a project/build'), { recursive: true });
process.chdir(temp('a project/build'));

function cc(args, language = 'c') {
  let diagnostics = '';
  const report = (text) => {
    diagnostics += text;
  };
  return { ...drive(args, { language, report }), diagnostics };
}

const output = (name, source, flags) => run(build(write(name, source), flags)).stdout;
const list = write('list.c', LIST_PROGRAM);

test('diagnostics, __FILE__ and dependency files name paths as the user wrote them', () => {
  write('a project/src/util.h', '#warning careful\n');
  write('a project/src/main.c', '#include "util.h"\nconst char *file = __FILE__;\n');
  const { status, diagnostics } = cc(['-S', '-MMD', '../src/main.c']);
  assert.equal(status, 0);
  assert.match(diagnostics, /^\.\.\/src\/util\.h:1:2: warning: careful/m);
  assert.match(readFileSync('main.s', 'utf8'), /"\.\.\/src\/main\.c"/);
  assert.equal(readFileSync('main.d', 'utf8'), 'main.o: ../src/main.c ../src/util.h\n');
});

test('every header that -MD lists is a real file', () => {
  assert.equal(cc(['-c', '-MD', '-MF', 'list.deps', list]).status, 0);
  const headers = readFileSync('list.deps', 'utf8').match(/(\\ |\S)+\.h\b/g);
  assert.ok(headers.some((header) => header.endsWith('/stdio.h')));
  for (const header of headers) assert.ok(existsSync(header.replaceAll('\\ ', ' ')), header);
});

test('errors in all files are shown, and an earlier object file is left as it was', () => {
  write('a project/build/one.o', 'earlier');
  const { status, diagnostics } = cc(['-c', write('one.c', 'int a = b;'), write('two.c', 'int c = d;')]);
  assert.equal(status, 1);
  assert.match(diagnostics, /one\.c:1:9: error[\s\S]*two\.c:1:9: error/);
  assert.equal(readFileSync('one.o', 'utf8'), 'earlier');
});

test('a source with a byte-order mark and CRLF line ends compiles to the same module', () => {
  const windows = write('windows/list.c', `\ufeff${LIST_PROGRAM.trimStart().replaceAll('\n', '\r\n')}`);
  assert.deepEqual(compile(windows), compile(list));
});

test('response files may nest and quote, in UTF-8 or UTF-16', () => {
  write('a project/build/outer.rsp', '\ufeff-E -P\r\n"-DFIRST=one two" @inner.rsp\r\n');
  write('a project/build/inner.rsp', Buffer.from('\ufeff-DSECOND=\\"é\\" -o \'a b.i\'', 'utf16le'));
  assert.equal(cc(['@outer.rsp', write('macros.c', 'FIRST SECOND')]).status, 0);
  assert.equal(readFileSync('a b.i', 'utf8').trim(), 'one two "é"');
});

test('a response file that is missing or includes itself is refused', () => {
  write('a project/build/loop.rsp', '@loop.rsp');
  assert.throws(() => cc(['@loop.rsp']), { message: 'loop.rsp: the response file includes itself' });
  assert.throws(() => cc(['@absent.rsp']), { message: 'absent.rsp: no such file or folder' });
});

test("flags meant for gcc and for the build machine's libgc do no harm", () => {
  const flags = `-O2 -march=native -mtune=generic -m64 -msse4.2 -fPIC -rdynamic -static -pipe -pthread -fcommon
    -fstack-protector-strong -Wno-maybe-uninitialized -I/usr/include -I /usr/include/gc -L/usr/lib/x86_64-linux-gnu
    -Wl,-z,relro,-z,now,--as-needed,-rpath,/opt/lib,-E -Wl,--start-group -lgc -lm -lpthread -ldl -lrt -Wl,--end-group`;
  assert.deepEqual(run(build(list, flags.split(/\s+/))), LIST_RESULT);
});

test('an optimisation that only gcc has is ignored with a warning, and any other unknown flag is an error', () => {
  const ignored = cc(['-fsyntax-only', '-fipa-pta', list]);
  assert.equal(ignored.status, 0);
  assert.equal(ignored.diagnostics, 'ecru: warning: ignoring -fipa-pta, which clang does not have\n');
  assert.equal(cc(['-fsyntax-only', '--no-such-flag', list]).status, 1);
});

test('old-style C compiles with warnings, which -Werror makes errors', () => {
  const source = write('old.c', 'main() { char *p = 0; int n = p; return twice(n); }\ntwice(n) { return 2 * n; }');
  assert.equal(run(build(source)).status, 0);
  assert.equal(cc(['-fsyntax-only', '-Werror', source]).status, 1);
});

for (const flags of [
  ['-O0', '-g'],
  ['-O2', '-flto', '-msimd128'],
  ['-Os', '-s'],
]) {
  test(`setjmp needs no flag of its own with ${flags.join(' ')}`, () => {
    const source = `#include <setjmp.h>
      #include <stdio.h>
      static jmp_buf back;
      __attribute__((noinline)) static void leave(void) { longjmp(back, 7); }
      int main(void) { int value = setjmp(back); if (!value) leave(); printf("%d", value); }`;
    assert.equal(output('jump.c', source, flags), '7');
  });
}

test('printf prints a long double', () => {
  assert.equal(output('long.c', '#include <stdio.h>\nint main(void) { printf("%.2Lf", 1.25L); }'), '1.25');
});

test('signal, mmap, clock and getpid link with no flags', () => {
  const source = `#include <signal.h>
    #include <stdio.h>
    #include <sys/mman.h>
    #include <time.h>
    #include <unistd.h>
    static void caught(int number) { printf("caught %d ", number == SIGINT); }
    int main(void) {
      signal(SIGINT, caught);
      raise(SIGINT);
      char *page = mmap(0, 4096, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
      printf("%d %d %d", page != MAP_FAILED, clock() >= 0, getpid() > 0);
    }`;
  assert.equal(output('posix.c', source), 'caught 1 1 1 1');
});

test('main may take the environment as a third parameter, also in a stripped program', () => {
  const source = `#include <stdio.h>
    int main(int argc, char **argv, char **envp) { printf("%s ", argv[argc - 1]); while (*envp) puts(*envp++); return 3; }`;
  const { status, stdout } = run(build(write('three.c', source), ['-s']), { args: ['last'], env: { COLOUR: 'ecru' } });
  assert.equal(status, 3);
  assert.match(stdout, /^last [\s\S]*COLOUR=ecru\n/);
});

test('main may return void', () => {
  assert.equal(output('void.c', '#include <stdio.h>\nvoid main(void) { printf("ran"); }'), 'ran');
});

test('a program with no main fails to link', () => {
  const { status, diagnostics, product } = cc([write('headless.c', 'int answer = 42;')]);
  assert.deepEqual([status, product], [1, undefined]);
  assert.match(diagnostics, /undefined symbol: main/);
});

test("the user's stack size wins over ecru's", () => {
  const source = '#include <stdio.h>\nint main(void) { char top; printf("%lu", ((unsigned long)&top >> 20) + 1); }';
  assert.equal(output('stack.c', source, [`-Wl,-z,stack-size=${40 * 2 ** 20}`]), '40');
});

test('cords link without -lcord', () => {
  const source = '#include <cord.h>\nint main(void) { return CORD_put(CORD_cat("ec", "ru"), stdout) != 1; }';
  assert.equal(output('cords.c', source), 'ecru');
});

test('what the toolchain lacks is said plainly: exceptions, threads and shared libraries', () => {
  assert.match(cc(['-c', write('throw.cpp', 'void fail() { throw 1; }')], 'c++').diagnostics, /no C\+\+ exceptions/);
  const threaded = '#include <pthread.h>\nint main(void) { pthread_t t; return pthread_create(&t, 0, 0, 0); }';
  assert.match(cc([write('threads.c', threaded), '-pthread']).diagnostics, /no threads/);
  assert.throws(() => cc(['-shared', list]), /no shared libraries/);
});

test("ECRU_CC selects the machine's clang, and the function names survive it", needs('clang'), (t) => {
  process.env.ECRU_CC = 'clang';
  t.after(() => delete process.env.ECRU_CC);
  assert.deepEqual(run(build(list, ['-O2'])), LIST_RESULT);
  const module = Buffer.from(compile(list, ['-O2']));
  assert.ok(module.includes('printf_core'));
  assert.ok(!module.includes('YoWASP'));
  assert.equal(cc(['absent.c']).status, 1);
});
