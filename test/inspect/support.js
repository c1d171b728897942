// Readers of what ecru writes, which share nothing with its own.

import assert from 'node:assert/strict';
import { readFileSync, symlinkSync } from 'node:fs';
import { ecru, ROOT, temp, write } from '../support/index.js';

/** The nodes of a snapshot, each with its `edges`, by the description in the file's own header. */
export function parseSnapshot(text) {
  const { snapshot, strings, ...tables } = JSON.parse(text);
  const rows = (of) => {
    const fields = snapshot.meta[`${of}_fields`];
    assert.equal(tables[`${of}s`].length, snapshot[`${of}_count`] * fields.length);
    return Array.from({ length: snapshot[`${of}_count`] }, (_, index) => {
      const row = Object.fromEntries(fields.map((field, at) => [field, tables[`${of}s`][index * fields.length + at]]));
      return { ...row, type: snapshot.meta[`${of}_types`][0][row.type] };
    });
  };
  const nodes = rows('node').map((node) => ({ ...node, name: strings[node.name], size: node.self_size }));
  const edges = rows('edge').map(({ type, name_or_index: name, to_node: to }) => ({
    type,
    name: ['element', 'hidden'].includes(type) ? name : strings[name],
    to: nodes[to / snapshot.meta.node_fields.length],
  }));
  let first = 0;
  for (const node of nodes) {
    node.edges = edges.slice(first, first + node.edge_count);
    first += node.edge_count;
  }
  assert.equal(first, edges.length);
  assert.equal(new Set(nodes.map(({ id }) => id)).size, nodes.length);
  return nodes;
}

export const snapshot = (name) => parseSnapshot(readFileSync(temp(name), 'utf8'));
export const named = (nodes, name) => nodes.filter((node) => node.name === name);
export const edgeNames = (node) => node.edges.map(({ name }) => name);
export const follow = (node, name) => node.edges.find((edge) => edge.name === name)?.to;

/** The events of a trace. The spans of each track must nest. */
export function trace(name) {
  const { traceEvents } = JSON.parse(readFileSync(temp(name), 'utf8'));
  const open = new Map();
  for (const { tid, ts, dur } of traceEvents.filter(({ ph }) => ph === 'X')) {
    const ends = (open.get(tid) ?? []).filter((end) => end > ts);
    assert.ok(dur >= 0 && ends.every((end) => ts + dur <= end), `the span at ${ts} sticks out`);
    open.set(tid, [...ends, ts + dur]);
  }
  return traceEvents;
}

/** Runs `ecru`, which must succeed. `statistics` is the last line of standard error, if that is JSON. */
export function succeed(args, options) {
  const result = ecru(args, options);
  assert.equal(result.status, 0, result.stderr);
  const json = /^\{.*\}(?=\n$)/m.exec(result.stderr);
  return { ...result, statistics: json && JSON.parse(json) };
}

/** Lets scripts in the temporary folder import `ecru`. */
export function installEcru() {
  write('node_modules/.keep', '');
  symlinkSync(ROOT, temp('node_modules/ecru'));
}
