// The one way in which a core reports to a host. It is silent until the host calls `startRecording`.

import { fd_write } from '../system/wasi';
import { RECORD_DESCRIPTOR, Record } from './records';

const isOn = memory.data(1);

/** @inline */
export function isRecording(): bool {
  return load<bool>(isOn);
}

export function startRecording(): void {
  store<bool>(isOn, true);
}

export function stopRecording(): void {
  store<bool>(isOn, false);
}

export function record(kind: Record, a: usize = 0, b: usize = 0, c: usize = 0): void {
  if (isRecording()) fd_write(RECORD_DESCRIPTOR + kind, a, <i32>b, c);
}
