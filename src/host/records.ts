import { RECORD_DESCRIPTOR, RECORD_KINDS, type Record } from '../core/recording/records.js';

/** The kind of record that a call of `fd_write` on this descriptor is, if it is one. */
export function kindOfRecord(descriptor: number): Record | undefined {
  const kind = descriptor - RECORD_DESCRIPTOR;
  return kind >= 0 && kind < RECORD_KINDS ? kind : undefined;
}
