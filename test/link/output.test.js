import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { build, compile, LIST_PROGRAM, run, write } from '../support/index.js';
import { hasSection, importsOf } from './modules.js';

const list = write('list.c', LIST_PROGRAM);

test("a command's imports are its own, and the few of WASI's that the collector reads and reports through", () => {
  const own = importsOf(compile(list, ['-g'])).filter((name) => !name.startsWith('env.GC_'));
  const added = importsOf(readFileSync(build(list, ['-g']))).filter((name) => !own.includes(name));
  for (const name of added) {
    assert.match(name, /^wasi_snapshot_preview1\.(environ_get|environ_sizes_get|clock_time_get|fd_write|proc_exit)$/);
  }
});

test('debugging sections, whose offsets are no longer true, are dropped', () => {
  assert.ok(hasSection(compile(list, ['-g']), '.debug_line'));
  assert.ok(!hasSection(readFileSync(build(list, ['-g'])), '.debug_line'));
});

test('a library that imports no WASI still imports none, and its references survive a call through the host', () => {
  const source = write(
    'library.c',
    `#include <gc.h>
    __attribute__((import_module("host"), import_name("visit"))) void visit(void);
    __attribute__((export_name("churn"))) void churn(void) {
      GC_gcollect();
      for (int i = 0; i < 100000; i++) *(volatile int *)GC_MALLOC(sizeof(int)) = -1;
    }
    __attribute__((export_name("keep"))) int keep(int value) {
      volatile int *box = GC_MALLOC(sizeof(int));
      *box = value;
      visit();
      return *box;
    }`,
  );
  const kept = (options) => {
    const bytes = readFileSync(build(source, ['-O2', '-nostartfiles', '-Wl,--no-entry'], options));
    assert.deepEqual(importsOf(bytes), ['host.visit']);
    const host = { visit: () => exports.churn() };
    const { exports } = new WebAssembly.Instance(new WebAssembly.Module(bytes), { host });
    return exports.keep(42);
  };
  assert.equal(kept({}), 42);
  assert.notEqual(kept({ spill: false }), 42);
});

test('functions that spill keep their names in a trap, also when the collector has called them', () => {
  const source = write(
    'trap.c',
    `#include <gc.h>
    static void *give_up(size_t bytes) { __builtin_trap(); }
    __attribute__((noinline)) void ask_too_much(void *volatile *box) { *box = GC_MALLOC(1 << 30); }
    __attribute__((noinline)) void fill_box(void) { void *volatile *box = GC_MALLOC(4); ask_too_much(box); *box = 0; }
    int main(void) { GC_set_oom_fn(give_up); fill_box(); }`,
  );
  const { stderr } = run(build(source, ['-O2']), { env: { ECRU_MAX_HEAP: '1M' } });
  assert.match(stderr, /in give_up\n( +in GC_\w+\n)* +in ask_too_much\n +in fill_box\n/);
});
