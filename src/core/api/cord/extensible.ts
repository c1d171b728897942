// Extensible cords: a `CORD_ec` of ec.h, whose macros fill the buffer.
//
//   | cord | cursor | buffer ... |        the program chooses the buffer's size

import { CORD_cat } from './concatenate';
import { fromBytes } from './make';
import { Cord } from './node';

@unmanaged
class Builder {
  cord: Cord;
  /** The end of what the buffer holds. */
  cursor: usize;
}

export function CORD_ec_flush_buf(builder: Builder): void {
  const buffer = changetype<usize>(builder) + offsetof<Builder>();
  builder.cord = CORD_cat(builder.cord, fromBytes(buffer, builder.cursor - buffer));
  builder.cursor = buffer;
}

export function CORD_ec_append_cord(builder: Builder, cord: Cord): void {
  CORD_ec_flush_buf(builder);
  builder.cord = CORD_cat(builder.cord, cord);
}
