// Writes a graph as a V8 heap snapshot, in pieces, since the whole may be longer than a string can be.

import { EDGE_TYPES, type HeapGraph, NODE_TYPES } from './graph.js';

const PIECE_BYTES = 1 << 20;

/** More than the numbers of one node or edge take. */
const ROW_BYTES = 128;

const NODE_FIELDS = ['type', 'name', 'id', 'self_size', 'edge_count', 'trace_node_id', 'detachedness'];

const META = {
  node_fields: NODE_FIELDS,
  node_types: [NODE_TYPES, 'string', 'number', 'number', 'number', 'number', 'number'],
  edge_fields: ['type', 'name_or_index', 'to_node'],
  edge_types: [EDGE_TYPES, 'string_or_number', 'node'],
  trace_function_info_fields: ['function_id', 'name', 'script_name', 'script_id', 'line', 'column'],
  trace_node_fields: ['id', 'function_info_index', 'count', 'size', 'children'],
  sample_fields: ['timestamp_us', 'last_assigned_id'],
  location_fields: ['object_index', 'script_id', 'line', 'column'],
};

const [NEWLINE, COMMA, ZERO] = new TextEncoder().encode('\n,0');

class Digits {
  private readonly bytes = new Uint8Array(PIECE_BYTES + ROW_BYTES);
  length = 0;
  private isFirst = true;

  add(value: number): void {
    const { bytes } = this;
    if (!this.isFirst) bytes[this.length++] = COMMA;
    this.isFirst = false;
    let end = this.length + 1;
    for (let power = 10; power <= value; power *= 10) end++;
    for (let at = end, rest = value; at > this.length; ) {
      const next = (rest / 10) >>> 0;
      bytes[--at] = ZERO + rest - 10 * next;
      rest = next;
    }
    this.length = end;
  }

  endRow(): void {
    this.bytes[this.length++] = NEWLINE;
  }

  take(): Uint8Array<ArrayBuffer> {
    const piece = this.bytes.slice(0, this.length);
    this.length = 0;
    return piece;
  }
}

function* rows(count: number, addRow: (digits: Digits, index: number) => void): Generator<Uint8Array<ArrayBuffer>> {
  const digits = new Digits();
  for (let index = 0; index < count; ) {
    for (; index < count && digits.length < PIECE_BYTES; index++) {
      addRow(digits, index);
      digits.endRow();
    }
    yield digits.take();
  }
}

/** Readers take the file in pieces too, and may cut a character of several bytes in two. So it is all ASCII. */
function quote(text: string): string {
  return JSON.stringify(text).replace(
    /[^\0-\x7e]/g,
    (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

/** The lines are broken where V8 breaks them, which some readers depend on. */
export function* snapshotPieces(graph: HeapGraph): Generator<Uint8Array<ArrayBuffer>> {
  const { nodeTypes, names, ids, sizes, firstEdges, edgeTypes, edgeNames, targets, strings } = graph;
  const encode = (text: string): Uint8Array<ArrayBuffer> => new TextEncoder().encode(text);
  const header = { meta: META, node_count: ids.length, edge_count: targets.length, trace_function_count: 0 };
  yield encode(`{"snapshot":${JSON.stringify(header)},\n"nodes":[`);
  yield* rows(ids.length, (digits, node) => {
    digits.add(nodeTypes[node]);
    digits.add(names[node]);
    digits.add(ids[node]);
    digits.add(sizes[node]);
    digits.add(firstEdges[node + 1] - firstEdges[node]);
    digits.add(0);
    digits.add(0);
  });
  yield encode('],\n"edges":[');
  yield* rows(targets.length, (digits, edge) => {
    digits.add(edgeTypes[edge]);
    digits.add(edgeNames[edge]);
    digits.add(targets[edge] * NODE_FIELDS.length);
  });
  let text = '],\n"trace_function_infos":[],\n"trace_tree":[],\n"samples":[],\n"locations":[],\n"strings":[';
  for (const [index, string] of strings.entries()) {
    text += index === 0 ? quote(string) : `,\n${quote(string)}`;
    if (text.length < PIECE_BYTES) continue;
    yield encode(text);
    text = '';
  }
  yield encode(`${text}]}\n`);
}
