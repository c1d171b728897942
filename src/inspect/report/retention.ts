// The parts of the report that say where the memory went.

import { counted, formatBytes, formatCount, formatShare } from '../format.js';
import { KEPT_STEPS, type Path } from '../graph/paths.js';
import { hasGuesses, type Retainer, type Retention } from '../graph/retainers.js';
import type { Site } from '../subjects/subject.js';
import { type Html, html } from './html.js';

export const MOST_ROWS = 10;

export function bar(part: number, whole: number): Html {
  return html`<span class="bar"><i style="width:${((100 * part) / (whole || 1)).toFixed(1)}%"></i></span>`;
}

function table(rows: Site[], total: number, heading: string): Html {
  const hasObjects = rows[0].objects !== undefined;
  const row = ({ name, objects, bytes }: Site): Html =>
    html`<tr><th><code>${name}</code>${bar(bytes, total)}</th>${hasObjects && html`<td>${formatCount(objects ?? 0)}</td>`}
      <td>${formatBytes(bytes)}</td><td>${formatShare(bytes, total)}</td></tr>`;
  return html`<table><thead><tr><th>${heading}</th>${hasObjects && html`<td>objects</td>`}<td>size</td><td>share</td></tr></thead>
    <tbody>${rows.slice(0, MOST_ROWS).map(row)}</tbody></table>`;
}

export function sitesSection(sites: Site[]): Html {
  const total = sites.reduce((sum, { bytes }) => sum + bytes, 0);
  const note =
    sites.length === 0
      ? 'None is known: the program allocated little, or its functions have no names.'
      : sites[0].objects === undefined
        ? 'The code that allocated the most, estimated from samples.'
        : 'The functions that allocated the most, over the whole run.';
  return html`<section id="sites"><h2>Allocation sites</h2><p>${note}</p>${sites.length > 0 && table(sites, total, 'site')}</section>`;
}

export function liveSection({ byName, bytes, objects }: Retention): Html {
  const note =
    objects === 0
      ? 'Nothing was alive when the heap was looked at.'
      : `${formatBytes(bytes)} in ${counted(objects, 'object')}, at the heap's fullest.`;
  return html`<section id="live"><h2>Live objects</h2><p>${note}</p>${objects > 0 && table(byName, bytes, 'name')}</section>`;
}

function pathList({ roots, steps, omitted }: Path): Html {
  const items = steps.map(
    ({ edge, certainty, name, times }) =>
      html`<li><span class="edge ${certainty}">${edge}${certainty === 'interior' && ', interior'}${times > 1 && ` × ${formatCount(times)}`}</span><code>${name}</code></li>`,
  );
  if (omitted > 0)
    items.splice(KEPT_STEPS, 0, html`<li><span class="edge">${counted(omitted, 'more step')}</span>…</li>`);
  return html`<ol class="path"><li><code class="roots">${roots}</code></li>${items}</ol>`;
}

function retainerItem({ others, bytes, contents, path }: Retainer, total: number): Html {
  const parts = contents.map(
    (part, index) => html`${index > 0 && ', '}${formatCount(part.objects)} × <code>${part.name}</code>`,
  );
  return html`<li><div class="amount"><b>${formatBytes(bytes)}</b> ${formatShare(bytes, total)}${bar(bytes, total)}</div>
    <div>${pathList(path)}<p>${others > 0 ? `With ${counted(others, 'smaller object')}, it holds` : 'Holds'} ${parts}</p></div></li>`;
}

export function retainersSection({ retainers, bytes }: Retention): Html | false {
  const guesses = 'A dashed arrow is a conservative guess: a word that looks like an address.';
  return (
    retainers.length > 0 &&
    html`<section id="retainers" class="wide"><h2>Retainers</h2>
      <p>What would be freed with each object, and the shortest path to it from a root. ${hasGuesses(retainers) && guesses}</p>
      <ol class="retainers">${retainers.map((retainer) => retainerItem(retainer, bytes))}</ol></section>`
  );
}
