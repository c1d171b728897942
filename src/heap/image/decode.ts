// Reads an image into a new heap. The core decodes the values, by plans that are made here from the schema.

import { Form, Plan } from '../../core/api/typed/layout.js';
import { ArrayCodec } from '../codecs/arrays.js';
import type { Codec } from '../codecs/codec.js';
import { NullableCodec } from '../codecs/nullable.js';
import type { ObjectCodec } from '../codecs/object.js';
import { RecordCodec, UnionCodec } from '../codecs/records.js';
import { TableCodec } from '../codecs/tables.js';
import { WeakTableCodec } from '../codecs/weak-tables.js';
import { type Machine, SCRATCH_BYTES } from '../machine.js';
import type { Roots } from '../roots.js';
import { schemaFromText } from '../schema/text.js';
import { PieceReader, type Source } from './pieces.js';

/** The words of a plan that depend on its form: see src/core/api/typed/layout.ts. */
interface Details {
  bytes?: number;
  references?: number;
  extra?: number;
  parts: { codec: Codec; offset?: number }[];
}

function detailsOf(codec: Codec): Details {
  if (codec instanceof RecordCodec) {
    return { bytes: codec.bytes, references: codec.references, extra: codec.header, parts: codec.fields };
  }
  if (codec instanceof UnionCodec) return { parts: codec.variants.map((variant) => ({ codec: variant })) };
  if (codec instanceof ArrayCodec) return { bytes: codec.shape, parts: [{ codec: codec.element }] };
  if (codec instanceof NullableCodec) return { parts: [{ codec: codec.value }] };
  if (!(codec instanceof TableCodec)) return { parts: [] };
  return {
    bytes: codec.shape,
    references: codec.keyForm,
    extra: codec instanceof WeakTableCodec ? codec.weakOffset : codec.valueOffset,
    parts: [
      { codec: codec.key, offset: Number(codec.key.type.kind === 'f64') },
      ...(codec.value ? [{ codec: codec.value }] : []),
    ],
  };
}

/** Writes the plans after the room for a piece. Returns the start of that room, and the address of each plan. */
function writePlans(machine: Machine, roots: Codec[]): [number, (codec: Codec) => number] {
  const plans = new Map<Codec, Details & { offset: number }>();
  let end = SCRATCH_BYTES;
  const include = (codec: Codec): void => {
    if (plans.has(codec)) return;
    const details = detailsOf(codec);
    plans.set(codec, { ...details, offset: end });
    end += 4 * Plan.Parts + 8 * details.parts.length;
  };
  for (const codec of roots) include(codec);
  for (const { parts } of plans.values()) for (const { codec } of parts) include(codec);

  const start = machine.scratch(end, 'the image');
  const addressOf = (codec: Codec): number => start + (plans.get(codec)?.offset as number);
  for (const [codec, { bytes = 0, references = 0, extra = 0, parts }] of plans) {
    const isLeaf = codec.form === Form.Struct && (codec as ObjectCodec).isLeaf;
    const words = [codec.form, codec.slotBytes, bytes, references, extra, Number(isLeaf), parts.length];
    for (const part of parts) words.push(addressOf(part.codec), part.offset ?? 0);
    for (const [index, word] of words.entries()) machine.data.setUint32(addressOf(codec) + 4 * index, word, true);
  }
  return [start, addressOf];
}

function readSchema(machine: Machine, reader: PieceReader): [string, ObjectCodec][] {
  const bytes = reader.readSchema();
  try {
    const named = schemaFromText(new TextDecoder('utf-8', { fatal: true }).decode(bytes));
    machine.types.adopt(named.map(([, type]) => type));
    return named.map(([name, type]) => [name, machine.types.known(type) as ObjectCodec]);
  } catch (error) {
    return reader.reject(`its schema is not valid: ${(error as Error).message}`);
  }
}

/** The core must be loading. If it throws, the machine must be dropped. */
export function readImage(machine: Machine, roots: Roots, source: Source): void {
  const { core } = machine;
  const reader = new PieceReader(machine, source);
  const named = readSchema(machine, reader);
  const [buffer, planOf] = writePlans(
    machine,
    named.map(([, codec]) => codec),
  );
  machine.image = reader;
  core.beginDecoding(buffer, reader.valueBytes);
  const objects = named.map(([, codec]) => core.decodeRoot(planOf(codec)) >>> 0);
  core.endDecoding();
  machine.image = undefined;
  for (const [index, [name, codec]] of named.entries()) roots.add({ name, codec, object: objects[index] });
}
