import type { Run } from './process.js';

export function median(values: number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  const middle = (sorted.length - 1) / 2;
  return (sorted[Math.floor(middle)] + sorted[Math.ceil(middle)]) / 2;
}

export function geometricMean(values: number[]): number {
  return Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);
}

export function medianTime(runs: Run[]): number {
  return median(runs.map((run) => run.milliseconds));
}

/** Of the number that each run printed on its standard error after `label`. */
export function medianFigure(runs: Run[], label: string): number {
  return median(runs.map((run) => Number(run.stderr.match(new RegExp(`^${label}: (\\d+)$`, 'm'))?.[1])));
}
