// The live objects of a heap and the references among them, in the terms of V8's heap snapshots. Node 0 is the root.

/** Both lists are in V8's order. */
export const NODE_TYPES = [
  'hidden',
  'array',
  'string',
  'object',
  'code',
  'closure',
  'regexp',
  'number',
  'native',
  'synthetic',
  'concatenated string',
  'sliced string',
  'symbol',
  'bigint',
  'object shape',
];
export const EDGE_TYPES = ['context', 'element', 'property', 'internal', 'hidden', 'shortcut', 'weak'];

export enum NodeType {
  String = 2,
  Object = 3,
  Synthetic = 9,
}

export enum EdgeType {
  Element = 1,
  Property = 2,
  Hidden = 4,
  Weak = 6,
}

/** In place of a node. */
export const NONE = 0xffffffff;

/** The format has no field for how sure an edge is, so the name of one that is a guess ends with one of these. */
export const CONSERVATIVE = ' (conservative)';
export const CONSERVATIVE_INTERIOR = ' (conservative, interior)';

export interface HeapGraph {
  nodeTypes: Uint8Array;
  /** Indices of `strings`. */
  names: Uint32Array;
  ids: Uint32Array;
  sizes: Uint32Array;
  /** A node's edges end where the next one's begin. There is one entry more than there are nodes. */
  firstEdges: Uint32Array;
  edgeTypes: Uint8Array;
  /** Indices of `strings`, or plain numbers where `isNumbered`. */
  edgeNames: Uint32Array;
  targets: Uint32Array;
  strings: string[];
}

export const isNumbered = (type: EdgeType): boolean => type === EdgeType.Element || type === EdgeType.Hidden;
