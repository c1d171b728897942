// What `#capabilities` stands for in a program that runs on one core.

import { Capability } from '../capability';

export const IS_PARALLEL: bool = false;

export const capability = changetype<Capability>(memory.data(offsetof<Capability>(), 8));

export function setCapability(_own: Capability): void {}
