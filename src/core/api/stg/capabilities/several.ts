// What `#capabilities` stands for in a program whose capabilities each have a thread of the host, and so an instance.

import { Capability } from '../capability';

export const IS_PARALLEL: bool = true;

export let capability = changetype<Capability>(0);

export function setCapability(own: Capability): void {
  capability = own;
}
