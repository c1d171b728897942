// Mutable variables, arrays of pointers, and what looks into any object.

import { when } from '../../wasm/instructions.js';
import { access, atomic, type Code, codeOf, op } from '../../wasm/mnemonics.js';
import type { Body } from '../lower/body.js';
import { Block, type Class } from '../lower/graph.js';
import { HEADER_BYTES, layOut, TAG_MASK, VALUE_TAG } from '../lower/layout.js';
import { constructorTagOf, headerOf, pointerAt, writeObject } from '../lower/objects.js';
import { elementsOffset, FIRST_FIELD, indexed } from './bytes.js';
import { define, defineEffect, definePure, defineSpecial, defineTest, narrow, widen } from './primop.js';

const untagged = (pointer: Code): Code => op('i32.sub', pointer, VALUE_TAG);

const fieldOf = (pointer: Code): Code => op('i32.add', pointer, FIRST_FIELD);

/** Only an old object that is not yet remembered is clean. */
function barrier({ unit: { runtime } }: Body, pointer: Code): Code {
  const isClean = op('i32.and', access('i32.load', 0, untagged(pointer)), runtime.constant('clean'));
  return [...isClean, ...when(runtime.call('soil', untagged(pointer)))];
}

/** Its first field is the argument, if there is one, and the others are null. */
function defineNew(name: string, type: string, parameters: string, count: number): void {
  defineSpecial(name, `${parameters}>(u)`, (body, args) => {
    const layout = layOut(new Array<Class>(count).fill('pointer'));
    const offset = body.allocate('mutable variables', layout.bytes);
    const fields = layout.classes.map((_, index) => (args[index] ? body.read(args[index]) : codeOf(0)));
    writeObject(body.graph, offset, body.unit.runtime.header(type), layout, fields);
    return [pointerAt(offset, VALUE_TAG)];
  });
}

defineNew('newMutVar#', 'MutVar', 'ps', 1);
defineNew('newTVar#', 'TVar', 'ps', 2);
defineNew('newMVar#', 'MVar', 's', 2);

/** An MVar that is empty, and a weak pointer that is dead, have null here. */
definePure('readMutVar# readTVarIO# ~peek#', 'us>(p)', (object) => access('i32.load', FIRST_FIELD, object));
definePure('~peekSecond#', 'us>(p)', (object) => access('i32.load', FIRST_FIELD + 4, object));
definePure('isEmptyMVar#', 'us>(w)', (variable) => widen(op('i32.eqz', access('i32.load', FIRST_FIELD, variable))));
definePure('stableNameToInt#', 'u>w', (name) => widen(access('i32.load', FIRST_FIELD, name)));
defineEffect('writeMutVar#', 'ups', (body, variable, value) => [
  ...body.unit.runtime.publish(0, fieldOf(variable), value),
  ...barrier(body, variable),
]);

const element = (body: Body, array: Code, index: Code): Code =>
  access('i32.load', elementsOffset(body), indexed(array, index, 2));
define('readArray# readSmallArray#', 'uws>(p)', (body, array, index) => [element(body, array, index)]);
define('indexArray# indexSmallArray#', 'uw>(p)', (body, array, index) => [element(body, array, index)]);

/** Runs the barrier for an element, and returns its address. No collection can come before it is written. */
function slotToWrite(body: Body, array: Code, index: Code): Code {
  const { graph, unit } = body;
  const slot = graph.hold('raw', op('i32.add', indexed(array, index, 2), elementsOffset(body)));
  const card = op('i32.add', op('i32.shr_u', slot, unit.runtime.constant('cardShift')), unit.addressIn('cards'));
  graph.emit([...access('i32.store8', 0, card, 1), ...barrier(body, array)]);
  return slot;
}

defineEffect('writeArray# writeSmallArray#', 'uwps', (body, array, index, value) =>
  body.unit.runtime.publish(0, slotToWrite(body, array, index), value),
);

/** Gives 0 and the new value, or else 1 and what is there in place of the expected one. */
function compareAndSwap({ graph, unit }: Body, slot: Code, expected: Code, value: Code): Code[] {
  const { isParallel } = unit.runtime;
  const old = graph.hold(
    'pointer',
    isParallel ? atomic('i32.cmpxchg', 0, slot, expected, value) : access('i32.load', 0, slot),
  );
  const now = op('select', value, old, op('i32.eq', old, expected));
  if (!isParallel) graph.emit(access('i32.store', 0, slot, now));
  return [widen(op('i32.ne', old, expected)), now];
}

define('casMutVar#', 'upps>(wp)', (body, variable, expected, value) => {
  body.graph.emit(barrier(body, variable));
  return compareAndSwap(body, fieldOf(variable), expected, value);
});
define('casArray# casSmallArray#', 'uwpps>(wp)', (body, array, index, expected, value) =>
  compareAndSwap(body, slotToWrite(body, array, index), expected, value),
);
defineEffect('copyArray# copyMutableArray# copySmallArray# copySmallMutableArray#', 'uwuwws', ({ unit }, ...args) =>
  unit.runtime.call('copyArray', ...args),
);
for (const [verb, type] of Object.entries({ Freeze: 'FrozenArray', Thaw: 'Array' })) {
  define(`unsafe${verb}Array# unsafe${verb}SmallArray#`, 'us>(u)', ({ graph, unit: { runtime } }, array) => {
    const state = op('i32.and', access('i32.load', 0, untagged(array)), runtime.constant('clean'));
    graph.emit(access('i32.store', 0, untagged(array), op('i32.or', state, runtime.header(type))));
    return [array];
  });
}

const identities = ['MutVar', 'MVar', 'TVar', 'MutableArray', 'SmallMutableArray', 'MutableByteArray'];
defineTest(
  `${identities.map((kind) => `same${kind}#`).join(' ')} eqStableName# reallyUnsafePtrEquality#`,
  'pp',
  'i32.eq',
);
defineTest('~isNull#', 'p', 'i32.eqz');
defineTest('~sameConstructor#', 'uu', (one, other) => op('i32.eq', headerOf(one), headerOf(other)));
define('~isFunction#', 'u>w', ({ unit }, value) => [
  widen(access('i32.load', unit.runtime.constant('infoShape'), headerOf(value))),
]);
definePure('~null#', 's>(p)', () => codeOf(0));

defineSpecial('dataToTag#', 'p>w', (body, [value]) => [
  widen(constructorTagOf(body.unit, body.read(body.evaluated(value)))),
]);
define('tagToEnum#', 'w>u', ({ graph, unit, lowering }, tag) => {
  const known = new Block();
  graph.branch(op('i64.lt_u', tag, BigInt(unit.program.nullaryCount)), known);
  unit.stop(graph, 'tagToEnum# was given a number that no constructor has');
  graph.place(known);
  const pointerTag = op('select', op('i32.add', narrow(tag), 1), TAG_MASK, op('i32.lt_u', narrow(tag), TAG_MASK));
  return [
    op('i32.add', op('i32.add', op('i32.mul', narrow(tag), HEADER_BYTES), lowering.statics.nullaries), pointerTag),
  ];
});
