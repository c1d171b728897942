// A user's project, outside the checkout, and the examples of the manual.

import assert from 'node:assert/strict';
import { cpSync, readFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { ROOT, spawn, temp, write } from '../support/index.js';

export function succeed(command, args, options) {
  const { status, stdout, stderr } = spawn(command, args, { timeout: 600_000, ...options });
  assert.equal(status, 0, `${[command, ...args].join(' ')}\n${stdout}${stderr}`);
  return { stdout, stderr };
}

/** Packing runs the build, which must not rewrite the files that other tests are using. */
export function copyCheckout(name, keep) {
  const left = ['.git', 'node_modules', 'build', 'dist'].filter((entry) => entry !== keep);
  const filter = (path) => !left.some((entry) => path === join(ROOT, entry));
  cpSync(ROOT, temp(name), { recursive: true, filter });
  return temp(name);
}

/** Packs what is built, and returns the tarball's path. */
export function pack() {
  const cwd = copyCheckout('packed', 'dist');
  const manifest = JSON.parse(readFileSync(join(cwd, 'package.json'), 'utf8'));
  write('packed/package.json', JSON.stringify({ ...manifest, scripts: {} }));
  return join(cwd, succeed('npm', ['pack', '--silent'], { cwd }).stdout.trim());
}

export class Project {
  /** `args` are for `npm install`. */
  constructor(name, args, env) {
    this.name = name;
    this.write('package.json', '{ "private": true, "type": "module" }');
    succeed('npm', ['install', '--prefer-offline', '--no-audit', '--no-fund', ...args], { cwd: this.path(), env });
  }

  path(...parts) {
    return temp(this.name, ...parts);
  }

  write(name, contents) {
    return write(join(this.name, name), contents);
  }

  /** Runs shell commands in the project, up to the first that fails. Returns `{ status, stdout, stderr }`. */
  attempt(commands, path = process.env.PATH) {
    const env = { PATH: [this.path('node_modules/.bin'), path].join(delimiter), ECRU_VERIFY: '', NODE_PATH: '' };
    return spawn('/bin/sh', ['-ec', commands], { cwd: this.path(), env });
  }

  /** The same for commands that must succeed. Returns both streams as one text. */
  shell(commands) {
    const { status, stdout, stderr } = this.attempt(commands);
    assert.equal(status, 0, `${commands}\n${stdout}${stderr}`);
    return stdout + stderr;
  }
}

/** The code of a page's blocks in a language. A block that names none has the language ''. */
export function examples(page, language) {
  const blocks = readFileSync(join(ROOT, page), 'utf8').matchAll(/^```(\w*)\n(.*?)^```$/gms);
  return [...blocks].filter(([, named]) => named === language).map(([, , code]) => code);
}

/** The first of those that has `words` in it. */
export function example(page, language, words = '') {
  const code = examples(page, language).find((text) => text.includes(words));
  assert.ok(code, `${page} has no example in ${language} with ${words}`);
  return code;
}

/** Asserts that each `console.log(…); // line` in the code has printed its line. */
export function assertPromises(code, output) {
  const promised = [...code.matchAll(/console\.log\(.*\); \/\/ (.*)/g)].map(([, line]) => line);
  assert.notEqual(promised.length, 0);
  for (const line of promised) assert.ok(output.split('\n').includes(line), `${line} is not in\n${output}`);
}
