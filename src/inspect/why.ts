// The text of `ecru why`.

import { printable } from '../printable.js';
import { counted, formatBytes, formatCount, formatShare, formatTable } from './format.js';
import { KEPT_STEPS, type Path } from './graph/paths.js';
import { readSnapshot } from './graph/read.js';
import { findRetention, hasGuesses, type Retainer } from './graph/retainers.js';

const LEAST_NAMES = 10;
const LONGEST_NAME = 100;

const ARROWS = { exact: '->', conservative: '?>', interior: '?>' };

const LEGEND = [
  '?> marks a conservative guess: a word that looks like an address, and may be an integer or left over.',
  'Suspect first those that are `interior`, which point into the middle of their object.',
];

function shown(name: string): string {
  const escaped = printable(name);
  return escaped.length > LONGEST_NAME ? `${escaped.slice(0, LONGEST_NAME)}...` : escaped;
}

function pathLines({ roots, steps, omitted }: Path): string[] {
  const lines = steps.map(({ edge, certainty, name, times }) => {
    const notes = [
      ...(certainty === 'exact' ? [] : ['conservative']),
      ...(certainty === 'interior' ? ['interior'] : []),
      ...(times > 1 ? [`${formatCount(times)} times`] : []),
    ];
    return `  ${shown(edge)} ${ARROWS[certainty]} ${shown(name)}${notes.length > 0 ? `  (${notes.join(', ')})` : ''}`;
  });
  if (omitted > 0) lines.splice(KEPT_STEPS, 0, `  ... ${counted(omitted, 'more step')}`);
  return [shown(roots), ...lines];
}

function retainerLines({ name, id, others, bytes, contents, path }: Retainer, rank: number, total: number): string[] {
  const held = contents.map(
    (part) => `${formatCount(part.objects)} x ${shown(part.name)} (${formatBytes(part.bytes)})`,
  );
  const details = [
    `holds ${held.join(', ')}`,
    ...pathLines(path).map((line, index) => `${index ? '    ' : 'from'} ${line}`),
  ];
  const verb = others > 0 ? `and ${counted(others, 'smaller object')} retain` : 'retains';
  const title = `${rank}. ${shown(name)} @${id} ${verb} ${formatBytes(bytes)} (${formatShare(bytes, total)})`;
  return ['', title, ...details.map((line) => `   ${line}`)];
}

export function explain(file: string, top: number): string {
  const { objects, bytes, byName, retainers } = findRetention(readSnapshot(file), top, Math.max(top, LEAST_NAMES));
  if (objects === 0)
    return 'Nothing is alive in this snapshot. For the heap at its fullest, run with --snapshot-at=peak.';
  const rows = byName.map((row) => [
    formatBytes(row.bytes),
    formatBytes(row.retained),
    formatCount(row.objects),
    shown(row.name),
  ]);
  return [
    `${formatBytes(bytes)} is alive, in ${counted(objects, 'object')}.`,
    ...retainers.flatMap((retainer, index) => retainerLines(retainer, index + 1, bytes)),
    ...(hasGuesses(retainers) ? ['', ...LEGEND] : []),
    '',
    ...formatTable([['size', 'retained', 'objects', 'name'], ...rows], 3),
  ].join('\n');
}
