import assert from 'node:assert/strict';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { ECRU, needs, ROOT, run, spawn, temp, write } from '../support/index.js';

function writeProject(folder) {
  write(`${folder}/include/join.h`, 'char *join(const char *left, const char *right);\n');
  write(
    `${folder}/join.c`,
    `#include <gc.h>
    #include <string.h>
    #include "join.h"
    char *join(const char *left, const char *right) {
      return strcat(strcpy(GC_MALLOC_ATOMIC(strlen(left) + strlen(right) + 1), left), right);
    }`,
  );
  write(`${folder}/main.c`, '#include <stdio.h>\n#include "join.h"\nint main(void) { puts(join(GREETING, "!")); }');
  return temp(folder);
}

function succeed(command, args, options) {
  const { status, stdout, stderr } = spawn(command, args, options);
  assert.equal(status, 0, stdout + stderr);
}

test('a Makefile builds in parallel, from an empty cache, with only CC and AR changed', needs('make'), () => {
  const cwd = writeProject('make project');
  write(
    'make project/Makefile',
    [
      `CFLAGS = -O2 -Wall -MD -Iinclude -DGREETING='"hello"'`,
      'app: main.o libjoin.a',
      '\t$(CC) -o $@ main.o -L. -ljoin -lgc -lm',
      'libjoin.a: join.o',
      '\t$(AR) rcs $@ $^',
      '-include *.d',
    ].join('\n'),
  );
  const options = { cwd, env: { XDG_CACHE_HOME: temp('empty cache') } };
  succeed('make', ['-j2', `CC="${ECRU}" cc`, `AR="${ECRU}" ar`], options);
  assert.equal(spawn(ECRU, ['run', 'app'], { cwd }).stdout, 'hello!\n');
  assert.equal(readdirSync(temp('empty cache/ecru')).length, 1);
  succeed('make', ['--question'], options);
  assert.equal(spawn('make', ['--question', '--what-if=include/join.h'], options).status, 1);
});

test("CMake builds with the toolchain file, and finds ecru's collector", needs('cmake', 'make'), () => {
  const cwd = writeProject('cmake project');
  write(
    'cmake project/CMakeLists.txt',
    `cmake_minimum_required(VERSION 3.21)
    project(app C)
    find_path(GC_HEADERS gc.h REQUIRED)
    find_library(GC_LIBRARY gc REQUIRED)
    include_directories(include \${GC_HEADERS})
    add_library(join join.c)
    add_executable(app main.c)
    target_compile_definitions(app PRIVATE GREETING="hello")
    target_link_libraries(app join \${GC_LIBRARY})`,
  );
  succeed('cmake', ['-B', 'build', '--toolchain', join(ROOT, 'cmake/ecru.cmake')], { cwd });
  succeed('cmake', ['--build', 'build'], { cwd });
  assert.equal(run(join(cwd, 'build/app.wasm')).stdout, 'hello!\n');
});
