// Runs in the report, and draws its plots.

import uPlot from 'uplot';
import { formatBytes, formatTime } from '../format.js';
import type { Plots } from './plots.js';

const HEIGHT = 210;
const FONT = '12px system-ui, sans-serif';

/** The pixels that a power of ten needs to have three labels. */
const ROOMY_DECADE = 200;

/** By `PAUSE_KINDS`. */
const PAUSE_SERIES = [
  ['step', '--third'],
  ['minor', '--first'],
  ['major', '--second'],
];

type Format = (value: number) => string;

const plots: Plots = JSON.parse(document.getElementById('plots')?.textContent ?? '');
const colour = (name: string): string => getComputedStyle(document.documentElement).getPropertyValue(name).trim();
const percent: Format = (value) => `${Math.round(value)}%`;

function axis(format: Format, more: uPlot.Axis = {}): uPlot.Axis {
  return {
    font: FONT,
    stroke: colour('--quiet'),
    grid: { stroke: colour('--rule'), width: 1 },
    ticks: { show: false },
    values: (_, splits) => splits.map((value) => (value === null ? '' : format(value))),
    ...more,
  };
}

const across = (more?: uPlot.Axis): uPlot.Axis =>
  axis(formatTime, { size: 28, space: 90, grid: { show: false }, ...more });
const upwards = (format: Format, more?: uPlot.Axis): uPlot.Axis => axis(format, { size: 66, space: 36, ...more });

function series(label: string, format: Format, more: uPlot.Series = {}): uPlot.Series {
  return {
    label,
    value: (_, value) => (value === null ? '' : format(value)),
    points: { show: false },
    width: 1.5,
    ...more,
  };
}

function area(label: string, format: Format, name: string): uPlot.Series {
  return series(label, format, { stroke: colour(name), fill: `${colour(name)}26` });
}

const fromZero: uPlot.Scale = { range: (_, __, most) => [0, 1.08 * most || 1] };

/** The two plots over time zoom together. */
const overTime = (): Partial<uPlot.Options> => ({
  scales: { x: { time: false }, y: fromZero },
  cursor: { y: false, sync: { key: 'time' } },
});

function heapOptions(): Partial<uPlot.Options> {
  const incrs = Array.from({ length: 34 }, (_, power) => 2 ** power);
  const size = series('heap size', formatBytes, { stroke: colour('--quiet'), dash: [5, 4] });
  return {
    ...overTime(),
    axes: [across(), upwards(formatBytes, { incrs })],
    series: [series('time', formatTime), size, area('in objects', formatBytes, '--first')],
  };
}

/** Leaves out the kinds of pause that never came, and spans the whole run as the heap's plot does. */
function pausePlot(): [Partial<uPlot.Options>, uPlot.AlignedData] {
  const [times, ...lengths] = plots.pauses;
  const kinds = [...lengths.keys()].filter((kind) => lengths[kind].some((length) => length !== null));
  const dots = kinds.map((kind) => {
    const [label, name] = PAUSE_SERIES[kind];
    const points = { show: true, size: times.length > 300 ? 3.5 : 6, width: 0, fill: colour(name) };
    return series(label, formatTime, { stroke: colour(name), paths: () => null, points });
  });
  const options = {
    ...overTime(),
    axes: [across(), upwards(formatTime)],
    series: [series('time', formatTime), ...dots],
  };
  return [options, [[0, ...times, plots.duration], ...kinds.map((kind) => [null, ...lengths[kind], null])]];
}

function utilisationOptions(): Partial<uPlot.Options> {
  const splits = ({ width }: uPlot, _: number, least: number, most: number): number[] => {
    const digits = width / Math.log10(most / least) < ROOMY_DECADE ? [1] : [1, 2, 5];
    return Array.from({ length: 12 }, (_, power) => digits.map((digit) => digit * 10 ** (power - 4)))
      .flat()
      .filter((value) => value >= least && value <= most);
  };
  return {
    scales: { x: { time: false, distr: 3, range: (_, least, most) => [least, most] }, y: { range: [0, 100] } },
    cursor: { y: false },
    axes: [across({ splits, filter: (_, all) => all }), upwards(percent, { incrs: [25] })],
    series: [series('stretch', formatTime), area('left to the program', percent, '--first')],
  };
}

function plot(section: string, options: Partial<uPlot.Options>, data: uPlot.AlignedData): uPlot[] {
  const holder = document.querySelector<HTMLElement>(`#${section} .plot`);
  if (!holder) return [];
  return [
    new uPlot(
      { width: holder.clientWidth, height: HEIGHT, padding: [8, 20, 0, 0], series: [], ...options },
      data,
      holder,
    ),
  ];
}

function drawBlocks(): void {
  const canvas = document.querySelector<HTMLCanvasElement>('#blocks canvas');
  const context = canvas?.getContext('2d');
  if (!canvas || !context) return;
  const { tiles } = plots;
  canvas.width = canvas.clientWidth * devicePixelRatio;
  const wanted = Math.max(Math.min(Math.sqrt((canvas.clientWidth * 170) / tiles.length), 24), 5);
  const side = Math.round(wanted * devicePixelRatio);
  const columns = Math.max(Math.floor(canvas.width / side), 1);
  canvas.height = Math.ceil(tiles.length / columns) * side;
  const colours = ['--rule', '--second', '--partly', '--first'].map(colour);
  const inner = side - Math.max(Math.round(side / 9), 1);
  for (const [index, grade] of tiles.entries()) {
    context.fillStyle = colours[grade];
    context.fillRect((index % columns) * side, Math.floor(index / columns) * side, inner, inner);
  }
}

let drawn: uPlot[] = [];

function draw(): void {
  for (const each of drawn) each.destroy();
  drawn = [
    ...plot('heap', heapOptions(), plots.heap),
    ...plot('pauses', ...pausePlot()),
    ...plot('utilisation', utilisationOptions(), plots.utilisation),
  ];
  drawBlocks();
}

draw();
addEventListener('resize', draw);
matchMedia('(prefers-color-scheme: dark)').addEventListener('change', draw);
