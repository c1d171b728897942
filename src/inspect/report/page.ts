// The report: one page that needs nothing beside it.

import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { counted, formatBytes, formatCount, formatShare, formatTime } from '../format.js';
import { findRetention } from '../graph/retainers.js';
import type { View } from '../recording.js';
import { percentile, round, type Statistics, sortedLengths, statisticsOf } from '../statistics.js';
import type { Site } from '../subjects/subject.js';
import { PHASES, type Timeline } from '../timeline.js';
import { Html, html } from './html.js';
import { type BlockMap, blockMapOf, GRADES, plotsOf } from './plots.js';
import { bar, liveSection, MOST_ROWS, retainersSection, sitesSection } from './retention.js';

const MOST_RETAINERS = 5;
const PERCENTS = { median: 50, '90th percentile': 90, '99th percentile': 99, '99.9th percentile': 99.9, longest: 100 };

export interface Run {
  command: string[];
  status: number;
  timeline: Timeline;
  peak: View | undefined;
  sites: Site[];
}

function summary({ command, status, peak }: Run, figures: Statistics): Html {
  const { collector, time, collections, minorCollections, totalPause, longestPause, bytesAllocated } = figures;
  const minors =
    minorCollections > 0 ? `${formatCount(minorCollections)} of them minor` : counted(figures.pauses, 'pause');
  const tiles = [
    ['Run time', formatTime(time), status === 0 ? `${collector} collector` : `${collector}, exit status ${status}`],
    ['Paused', formatShare(totalPause, time), `${formatTime(totalPause)} in all`],
    ['Longest pause', formatTime(longestPause), `median ${formatTime(figures.medianPause)}`],
    ['Collections', formatCount(collections), minors],
    ['Peak heap', formatBytes(figures.peakHeapBytes), `up to ${formatBytes(peak?.bytes ?? 0)} alive`],
    ['Allocated', formatBytes(bytesAllocated), `${formatBytes((1000 * bytesAllocated) / (time || 1))} a second`],
  ];
  return html`<header class="wide"><p>ecru heap report</p><h1>${command[0]} <span>${command.slice(1).join(' ')}</span></h1>
    <dl>${tiles.map(([label, value, note]) => html`<div><dt>${label}</dt><dd><b>${value}</b>${note}</dd></div>`)}</dl></header>`;
}

function pauseSections({ pauses, phaseTimes }: Timeline, { totalPause }: Statistics): Html {
  if (pauses.length === 0) {
    return html`<section id="pauses" class="wide"><h2>Pauses</h2><p>There were none, so mutator utilisation was 100%.</p></section>`;
  }
  // Rounded as the summary's are, or the two could differ in their last digit.
  const lengths = sortedLengths(pauses).map(round);
  const percentiles = Object.entries(PERCENTS).map(
    ([label, percent]) => html`<tr><th>${label}</th><td>${formatTime(percentile(lengths, percent))}</td></tr>`,
  );
  const phases = PHASES.map((name, activity) => ({ name, time: phaseTimes[activity] }))
    .filter(({ time }) => time > 0)
    .sort((one, other) => other.time - one.time)
    .map(({ name, time }) => html`<tr><th>${name}${bar(time, totalPause)}</th><td>${formatTime(time)}</td></tr>`);
  return html`<section id="pauses" class="wide beside"><div><h2>Pauses</h2>
      <p>Each time the collector stopped the program. Where they crowd, the longest are shown.</p><div class="plot"></div></div>
      <table><thead><tr><th>of ${counted(pauses.length, 'pause')}</th><td>length</td></tr></thead><tbody>${percentiles}</tbody></table></section>
    <section id="utilisation" class="wide beside"><div><h2>Mutator utilisation</h2>
      <p>The least share of any stretch of time that was left to the program, by the length of the stretch.</p><div class="plot"></div></div>
      <table><thead><tr><th>phase</th><td>time paused</td></tr></thead><tbody>${phases}</tbody></table></section>`;
}

function mapSection({ tileBytes, used, holes, free }: BlockMap, time: number): Html | false {
  const total = used + holes + free;
  const part = (bytes: number, what: string): Html =>
    html`<li><b>${formatShare(bytes, total)}</b> ${what} (${formatBytes(bytes)})</li>`;
  return (
    total > 0 &&
    html`<section id="blocks" class="wide"><h2>Block map</h2>
      <p>The heap at its fullest, ${formatTime(time)} into the run, in order of address. A square is ${formatBytes(tileBytes)}.
        Partly full squares are fragmentation.</p>
      <canvas role="img" aria-label="How full each block is"></canvas>
      <ul class="key">${part(used, 'in objects')}${part(holes, 'in holes between them')}${part(free, 'in free blocks')}
        <li class="scale">${GRADES.map(([name]) => html`<i></i>${name}`)}</li></ul></section>`
  );
}

/** The build bundles both, with the plotting library. */
const asset = (name: string): string => readFileSync(new URL(name, import.meta.url), 'utf8');

export function reportPage(run: Run): string {
  const { command, timeline, peak, sites } = run;
  const figures = statisticsOf(timeline);
  const map = peak && blockMapOf(peak);
  const retention = peak && findRetention(peak.graph, MOST_RETAINERS, MOST_ROWS);
  const script = asset('./bundle.js');
  const digest = createHash('sha256').update(script).digest('base64');
  return html`<!doctype html>
<html lang="en"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; script-src 'sha256-${digest}'">
<title>${command[0]}: heap report</title><style>${new Html(asset('./bundle.css'))}</style></head>
<body><main>${summary(run, figures)}
<section id="heap" class="wide"><h2>Heap size</h2>
  <p>Objects pile up until a collection. If the troughs keep rising, something holds on to them. Drag to zoom.</p><div class="plot"></div></section>
${pauseSections(timeline, figures)}
${map && mapSection(map, peak.time)}
${sitesSection(sites)}${retention && [liveSection(retention), retainersSection(retention)]}
</main><script type="application/json" id="plots">${new Html(JSON.stringify(plotsOf(timeline, figures.longestPause, map)))}</script>
<script>${new Html(script)}</script></body></html>
`.markup;
}
