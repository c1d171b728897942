import { spawnSync } from 'node:child_process';
import { InputError } from '../errors.js';
import type { Toolchain } from './toolchain.js';

/** A clang that is installed on the machine, given by name or path. */
export function systemToolchain(compiler: string): Toolchain {
  return {
    clang: [compiler, '--target=wasm32-wasi'],
    run([program, ...args], { scratch, stderr }) {
      const { error, status } = spawnSync(program, args, {
        env: { ...process.env, TMPDIR: scratch },
        stdio: ['inherit', 'inherit', stderr],
      });
      if (error)
        throw new InputError(`${program}: cannot be run. Install it, or unset ECRU_CC to use the embedded one.`);
      return status ?? 1;
    },
  };
}
