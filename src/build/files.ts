import { readdirSync } from 'node:fs';

/** All that is in a folder, at any depth, as paths from it with forward slashes. */
export function filesIn(folder: string): string[] {
  return readdirSync(folder, { recursive: true, encoding: 'utf8' }).map((name) => name.replaceAll('\\', '/'));
}
