// Primops that call, evaluate or unwind, on which the prelude builds exceptions, threads and transactions.

import { access, type Code, codeOf, op } from '../../wasm/mnemonics.js';
import type { Body } from '../lower/body.js';
import { unknownTarget } from '../lower/calls.js';
import { VALUE_TAG } from '../lower/layout.js';
import { returned } from '../lower/results.js';
import { define, defineEffect, defineSpecial, widen } from './primop.js';

const thread = ({ unit }: Body): Code => unit.runtime.load('thread');

/** Each runs an action under a frame of that type, and gives its result, or null if the runtime unwinds to the frame. */
for (const frame of ['Catch', 'CatchStm', 'CatchRetry', 'Atomically']) {
  defineSpecial(`~under${frame}#`, 'ps>(p)', (body, [action]) => {
    if (body.centre) body.unit.counters.bequeath(body.graph, body.read(body.centre));
    body.graph.call(unknownTarget(body, action, [body.token]), `${frame}Frame`);
    return [returned(body, 'pointer', 0)];
  });
}

/** Gives what the thread is resumed with. Nothing may be allocated between the request and this. */
define('~suspend#', 's>(p)', (body) => {
  body.graph.suspend();
  return [returned(body, 'pointer', 0)];
});

define('~unreachable#', 's>!', () => []);
defineSpecial('seq#', 'ps>(u)', (body, [value]) => [body.read(body.evaluated(value))]);
defineEffect('touch#', 'ps', (_, value) => op('drop', value));
define('myThreadId#', 's>(u)', (body) => [op('i32.add', thread(body), VALUE_TAG)]);
define('getMaskingState#', 's>(w)', (body) => [
  widen(access('i32.load8_u', body.unit.runtime.constant('threadMask'), thread(body))),
]);

/** With one capability, a spark is never run ahead of its use. */
function spark({ graph, unit: { runtime } }: Body, value: Code, result: Code): Code[] {
  if (runtime.isParallel) graph.emit(runtime.call('addSpark', value));
  return [result];
}

define('spark#', 'ps>(p)', (body, value) => spark(body, value, value));
define('par#', 'p>w', (body, value) => spark(body, value, codeOf(1n)));
define('numSparks#', 's>(w)', ({ unit: { runtime } }) => [
  runtime.isParallel ? runtime.call('sparkCount') : codeOf(0n),
]);

// No thunk is evaluated twice.
defineEffect('noDuplicate#', 's', () => []);
defineEffect('traceEvent# traceMarker#', 'ws', () => []);
