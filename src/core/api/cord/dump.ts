// Describing a cord's tree. The shim prints each line, so that the lines keep their place in libc's output.

import { addressOf, Cord, Form, formOf, Join, lengthOf, Node, SHORT } from './node';

const SPACE: u8 = 0x20;

function nameOf(cord: Cord): usize {
  const form = formOf(cord);
  if (form === Form.Join) return changetype<Join>(cord).isBalanced ? text`balanced join` : text`join`;
  if (form === Form.Repeat) return text`repeat`;
  if (form === Form.Computed) return text`function`;
  return form === Form.Text ? text`text` : text`string`;
}

function showTree(cord: Cord, indent: u32, show: u32): void {
  const form = formOf(cord);
  const length = lengthOf(cord);
  const characters = form === Form.Repeat ? cord + offsetof<Node>('detail') : addressOf(cord);
  const most: usize = form === Form.Repeat ? 1 : characters ? min(length, SHORT) : 0;
  // Stopping at a control character keeps each node to one line.
  let shown: usize = 0;
  while (shown < most && load<u8>(characters + shown) >= SPACE) shown++;
  call_indirect<void>(show, indent, nameOf(cord), length, shown, characters);
  if (form !== Form.Join) return;
  showTree(changetype<Join>(cord).left, indent + 1, show);
  showTree(changetype<Join>(cord).right, indent + 1, show);
}

export function CORD__show(cord: Cord, show: u32): void {
  if (cord) showTree(cord, 0, show);
  else call_indirect<void>(show, 0, text`empty`, 0, 0, 0);
}
