import { fork, spawn } from 'node:child_process';
import { once } from 'node:events';
import { createInterface } from 'node:readline';

const BUILDER_SOCKET = 3;

/** A core's worth of work: one test file at a time, each in a new process, and a builder that outlives them. */
export class Lane {
  #builder;
  #answer;

  /** Resolves to the exit status or signal, and all that the file printed. */
  async run(path, env) {
    const child = spawn(process.execPath, ['--test-reporter=spec', path], {
      // Under `node --test`, NODE_TEST_CONTEXT would make the child report in a binary form.
      env: { ...process.env, ...env, ECRU_TEST_BUILDER: BUILDER_SOCKET, NODE_TEST_CONTEXT: undefined },
      stdio: ['ignore', 'pipe', 'pipe', 'pipe'],
    });
    let output = '';
    for (const stream of [child.stdout, child.stderr]) {
      stream.setEncoding('utf8').on('data', (text) => {
        output += text;
      });
    }
    const socket = child.stdio[BUILDER_SOCKET];
    let step;
    createInterface({ input: socket })
      .on('line', (line) => {
        step = this.#build(JSON.parse(line)).then((reply) => socket.write(`${JSON.stringify(reply)}\n`));
      })
      // The socket fails only if the test's process dies, which its status shows.
      .on('error', () => {});
    const [status, signal] = await once(child, 'close');
    await step;
    return { status: status ?? signal, output };
  }

  close() {
    this.#builder?.disconnect();
  }

  #build(request) {
    this.#builder ??= fork(new URL('builder-process.js', import.meta.url), {
      stdio: ['ignore', 'inherit', 'inherit', 'ipc'],
    })
      .on('message', (reply) => this.#answer(reply))
      .on('exit', (status, signal) => {
        this.#builder = undefined;
        this.#answer({ error: { message: `the builder ended with ${status ?? signal}` } });
      });
    return new Promise((resolve) => {
      this.#answer = resolve;
      this.#builder.send(request);
    });
  }
}
