// Primops that call, evaluate or unwind, on which the prelude builds exceptions, threads and transactions.

import { access, type Code, op } from '../../wasm/mnemonics.js';
import type { Body } from '../lower/body.js';
import { unknownTarget } from '../lower/calls.js';
import { VALUE_TAG } from '../lower/layout.js';
import { returned } from '../lower/results.js';
import { define, defineEffect, definePure, defineSpecial, widen } from './primop.js';

const thread = ({ unit }: Body): Code => access('i32.load', 0, unit.runtime.address('thread'));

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

// With one capability, a spark is never run ahead of its use, and no thunk is evaluated twice.
definePure('spark#', 'ps>(p)', (value) => value);
definePure('par#', 'p>w', () => op('i64.extend_i32_u', 1));
definePure('numSparks#', 's>(w)', () => op('i64.extend_i32_u', 0));
defineEffect('noDuplicate#', 's', () => []);
defineEffect('traceEvent# traceMarker#', 'ws', () => []);
