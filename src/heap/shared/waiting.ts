// The ways in which a thread can wait for a word of shared memory.

type WaitAsync = (
  words: Int32Array,
  index: number,
  value: number,
  milliseconds?: number,
) => { value: string | Promise<string> };

const { waitAsync } = Atomics as unknown as { waitAsync?: WaitAsync };

export function requireThreads(): void {
  if (typeof SharedArrayBuffer === 'undefined') {
    throw new TypeError(
      'shared: this page has no shared memory. Serve it with "Cross-Origin-Opener-Policy: same-origin" and ' +
        '"Cross-Origin-Embedder-Policy: require-corp".',
    );
  }
  if (!waitAsync) throw new TypeError('shared: this host has no Atomics.waitAsync, which a shared heap needs');
}

/** A page's main thread may not. */
export function maySleep(): boolean {
  try {
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 1, 0);
    return true;
  } catch {
    return false;
  }
}

/** Settles once the word is not `value`, or is notified. Until then the engine holds it, and no process stays for it. */
export function changeOf(words: Int32Array, address: number, value: number, milliseconds?: number): Promise<unknown> {
  return Promise.resolve((waitAsync as WaitAsync)(words, address >>> 2, value, milliseconds).value);
}
