// Reads the values of options.

import { InvalidArgumentError } from 'commander';
import { MOST_CAPABILITIES } from '../stg/limits.js';

export function collect(value: string, earlier: string[] = []): string[] {
  return [...earlier, value];
}

/** Returns a count of bytes. A 32-bit memory cannot hold more than 4 GiB, so a larger limit is the same as that. */
export function parseSize(text: string): string {
  const [, number, unit] = /^(\d+(?:\.\d+)?)(?:([KMG])i?)?B?$/i.exec(text) ?? [];
  const bytes = Math.floor(Number(number) * 1024 ** (unit ? 'KMG'.indexOf(unit.toUpperCase()) + 1 : 0));
  if (!(bytes > 0)) throw new InvalidArgumentError('Give a size such as 64M.');
  return String(Math.min(bytes, 2 ** 32 - 2 ** 20));
}

export function parsePositive(text: string): string {
  if (!/^[1-9]\d{0,8}$/.test(text)) throw new InvalidArgumentError('Give a whole number from 1 to 999999999.');
  return text;
}

export function parseVerbosity(text: string): string {
  if (!/^(,(minor|major|weak|time|debug))+$/.test(`,${text}`)) {
    throw new InvalidArgumentError('Give some of minor, major, weak, time and debug, with commas between.');
  }
  return text;
}

export function parseCount(text: string): number {
  if (!/^([1-9]\d?|100)$/.test(text)) throw new InvalidArgumentError('Give a whole number from 1 to 100.');
  return Number(text);
}

const MICROSECONDS = { us: 1, ms: 1e3, s: 1e6 };

export function parsePause(text: string): number {
  const [, number, unit] = /^(\d+(?:\.\d+)?)(us|ms|s)$/.exec(text) ?? [];
  const microseconds = Math.round(Number(number) * MICROSECONDS[unit as keyof typeof MICROSECONDS]);
  if (!(microseconds >= 20 && microseconds <= 60e6))
    throw new InvalidArgumentError('Give a time from 20us to 60s, such as 1ms.');
  return microseconds;
}

export function parseCapabilities(text: string): number {
  if (/^[1-9]\d*$/.test(text) && Number(text) <= MOST_CAPABILITIES) return Number(text);
  throw new InvalidArgumentError(`Give a whole number from 1 to ${MOST_CAPABILITIES}.`);
}
