// Images as bytes.

import type { Sink, Source } from './pieces.js';

export function bytesSource(bytes: Uint8Array): Source {
  const size = bytes.length;
  return {
    name: 'the image',
    size,
    read(into: Uint8Array, position: number): number {
      const part = bytes.subarray(position, position + into.length);
      into.set(part);
      return part.length;
    },
  };
}

export function gatherBytes(write: (sink: Sink) => void): Uint8Array<ArrayBuffer> {
  const parts: [Uint8Array, number][] = [];
  write((bytes, position) => parts.push([bytes.slice(), position]));
  const whole = new Uint8Array(parts.reduce((size, [bytes]) => size + bytes.length, 0));
  for (const [bytes, position] of parts) whole.set(bytes, position);
  return whole;
}
