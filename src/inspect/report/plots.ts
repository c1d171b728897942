// The numbers behind the report's plots, cut down to what a screen can show.

import type { View } from '../recording.js';
import { leastUtilisation } from '../statistics.js';
import { PAUSE_KINDS, type Timeline } from '../timeline.js';

const COLUMNS = 800;
const WINDOWS = 60;
const MOST_TILES = 4096;
const BLOCK_BYTES = 4096;

/** How full a tile of the block map is: a name, and the most that objects take of it. */
export const GRADES: [string, number][] = [
  ['free', 0],
  ['up to half full', 1 / 2],
  ['up to ⅞', 7 / 8],
  ['full', 1],
];

/** Times are in milliseconds. */
export interface Plots {
  duration: number;
  heap: [times: number[], heap: number[], used: number[]];
  /** After the times, a series of lengths for each of `PAUSE_KINDS`. */
  pauses: [times: number[], ...lengths: (number | null)[][]];
  utilisation: [windows: number[], percents: number[]];
  /** For each tile of the block map, its index in `GRADES`. */
  tiles: number[];
}

export interface BlockMap {
  tiles: number[];
  tileBytes: number;
  /** The bytes in objects, between objects in the blocks that have any, and in blocks that have none. */
  used: number;
  holes: number;
  free: number;
}

const short = (value: number): number => Number(value.toPrecision(6));

/** Of the indices in each column of the plot, those with the greatest of each measure. */
function extremes(times: Float64Array, duration: number, measures: ((index: number) => number)[]): number[] {
  const kept = new Set<number>();
  const columnOf = (index: number): number => Math.floor((COLUMNS * times[index]) / duration);
  for (let first = 0, end = 0; first < times.length; first = end) {
    for (end++; end < times.length && columnOf(end) === columnOf(first); ) end++;
    for (const measure of measures) {
      let best = first;
      for (let index = first; index < end; index++) if (measure(index) >= measure(best)) best = index;
      kept.add(best);
    }
  }
  return [...kept].sort((one, other) => one - other);
}

function heapPlot({ times, heap, used, duration }: Timeline): Plots['heap'] {
  const measures = [
    (index: number) => used.values[index],
    (index: number) => -used.values[index],
    (index: number) => index,
  ];
  const kept = extremes(times.all, duration, measures);
  return [
    kept.map((index) => short(times.values[index])),
    kept.map((index) => heap.values[index]),
    kept.map((index) => used.values[index]),
  ];
}

function pausePlot({ pauses, duration }: Timeline): Plots['pauses'] {
  const lengths = PAUSE_KINDS.map(
    (_, kind) => (index: number) => (pauses.kinds.values[index] === kind ? pauses.lengthOf(index) : 0),
  );
  const kept = extremes(pauses.starts.all, duration, lengths);
  const series = lengths.map((lengthOf) => kept.map((index) => short(lengthOf(index)) || null));
  return [kept.map((index) => short(pauses.starts.values[index])), ...series];
}

function utilisationPlot({ pauses, duration }: Timeline, longestPause: number): Plots['utilisation'] {
  if (longestPause === 0) return [[], []];
  const least = longestPause / 4;
  const windows = Array.from({ length: WINDOWS + 1 }, (_, step) => least * (duration / least) ** (step / WINDOWS));
  return [windows.map(short), windows.map((window) => short(100 * leastUtilisation(pauses, duration, window)))];
}

export function blockMapOf({ groups }: View): BlockMap {
  const map = { used: 0, holes: 0, free: 0 };
  for (let at = 0; at < groups.length; at += 2) {
    map.used += groups[at + 1];
    map[groups[at + 1] > 0 ? 'holes' : 'free'] += groups[at] - groups[at + 1];
  }
  const total = map.used + map.holes + map.free;
  const tileBytes = BLOCK_BYTES * 2 ** Math.max(Math.ceil(Math.log2(total / BLOCK_BYTES / MOST_TILES)), 0);
  const used = new Float64Array(Math.ceil(total / tileBytes));
  for (let at = 0, offset = 0; at < groups.length; offset += groups[at], at += 2) {
    for (let filled = 0; filled < groups[at + 1]; filled += BLOCK_BYTES) {
      used[Math.floor((offset + filled) / tileBytes)] += Math.min(groups[at + 1] - filled, BLOCK_BYTES);
    }
  }
  const tiles = Array.from(used, (bytes, tile) => {
    const share = bytes / Math.min(tileBytes, total - tile * tileBytes);
    return GRADES.findIndex(([, most]) => share <= most);
  });
  return { ...map, tiles, tileBytes };
}

export function plotsOf(timeline: Timeline, longestPause: number, map: BlockMap | undefined): Plots {
  return {
    duration: timeline.duration,
    heap: heapPlot(timeline),
    pauses: pausePlot(timeline),
    utilisation: utilisationPlot(timeline, longestPause),
    tiles: map?.tiles ?? [],
  };
}
