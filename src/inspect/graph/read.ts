// Reads a heap snapshot, whether ecru or V8 wrote it.

import { closeSync, openSync } from 'node:fs';
import { naming } from '../../host/files.js';
import { Column } from '../column.js';
import { EDGE_TYPES, type HeapGraph, isNumbered, NODE_TYPES } from './graph.js';
import { damaged, Scanner } from './scanner.js';

const WANTED = { node: ['type', 'name', 'id', 'self_size', 'edge_count'], edge: ['type', 'name_or_index', 'to_node'] };
const KNOWN_TYPES = { node: NODE_TYPES, edge: EDGE_TYPES };

type Meta = Record<string, unknown> | undefined;

interface Table {
  /** How many numbers a row has in the file. */
  width: number;
  types: Uint8Array;
  /** The other fields of `WANTED`. */
  columns: Uint32Array[];
}

export function readSnapshot(file: string): HeapGraph {
  return naming(file, () => {
    const descriptor = openSync(file, 'r');
    try {
      return read(new Scanner(descriptor));
    } finally {
      closeSync(descriptor);
    }
  });
}

function read(scanner: Scanner): HeapGraph {
  let meta: Meta;
  const tables: { nodes?: Table; edges?: Table } = {};
  const strings: string[] = [];
  scanner.object((key) => {
    if (key === 'snapshot') meta = (scanner.value() as { meta?: Meta } | null)?.meta;
    else if (key === 'nodes') tables.nodes = readTable(scanner, meta, 'node');
    else if (key === 'edges') tables.edges = readTable(scanner, meta, 'edge');
    else if (key === 'strings') scanner.list(() => strings.push(requireString(scanner.value())));
    else scanner.skip();
  });
  const { nodes, edges } = tables;
  if (!nodes?.types.length || !edges) throw damaged('it has no nodes and edges');
  const [names, ids, sizes, edgeCounts] = nodes.columns;
  const [edgeNames, targets] = edges.columns;
  const firstEdges = new Uint32Array(ids.length + 1);
  let total = 0;
  for (let node = 0; node < ids.length; node++) {
    if (names[node] >= strings.length) throw damaged('a node has a name that is not among its strings');
    total += edgeCounts[node];
    firstEdges[node + 1] = total;
  }
  if (total !== targets.length) throw damaged(`its nodes have ${total} edges, but it lists ${targets.length}`);
  for (let edge = 0; edge < total; edge++) {
    const target = targets[edge] / nodes.width;
    if (!Number.isInteger(target) || target >= ids.length) throw damaged('an edge leads to no node');
    if (!isNumbered(edges.types[edge]) && edgeNames[edge] >= strings.length) {
      throw damaged('an edge has a name that is not among its strings');
    }
    targets[edge] = target;
  }
  return { nodeTypes: nodes.types, names, ids, sizes, firstEdges, edgeTypes: edges.types, edgeNames, targets, strings };
}

function requireString(value: unknown): string {
  if (typeof value !== 'string') throw damaged('one of its strings is not a string');
  return value;
}

function readTable(scanner: Scanner, meta: Meta, of: 'node' | 'edge'): Table {
  const fields = meta?.[`${of}_fields`];
  const typeLists = meta?.[`${of}_types`];
  const hasFields = Array.isArray(fields) && WANTED[of].every((field) => fields.includes(field));
  const typeNames: unknown = hasFields && Array.isArray(typeLists) && typeLists[fields.indexOf('type')];
  if (!hasFields || !Array.isArray(typeNames)) throw damaged(`no header before its ${of}s gives their fields`);
  // A type that is newer than this reader counts as the first, which means nothing special.
  const typeOf = typeNames.map((name) => Math.max(KNOWN_TYPES[of].indexOf(name), 0));
  const types = new Column(Uint8Array);
  const columns = WANTED[of].slice(1).map(() => new Column(Uint32Array));
  const places = fields.map((field, index) => (fields.indexOf(field) === index ? WANTED[of].indexOf(field) : -1));
  let field = 0;
  scanner.list(() => {
    const value = scanner.wholeNumber();
    const place = places[field];
    if (place === 0) types.push(typeOf[value] ?? 0);
    else if (place > 0) columns[place - 1].push(Math.min(value, 0xffffffff));
    if (++field === places.length) field = 0;
  });
  if (field !== 0) throw damaged(`its last ${of} is cut short`);
  return { width: fields.length, types: types.all, columns: columns.map(({ all }) => all) };
}
