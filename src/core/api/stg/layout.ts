// The addresses, offsets and numbers that the compiler needs, exported so that they are defined only here.

import { ORIGIN, STATE_BYTES } from '../../linked';
import { SURVIVOR_BYTES, YoungSpace, young } from '../../spaces/young';
import { Capabilities, capabilities } from './capabilities/all';
import { Capability, MOST_ROOM, Request } from './capability';
import { MOST_NURSERY } from './heap/policy';
import { CARD_SHIFT } from './heap/remembered';
import { CAF_BYTES, CAF_INFO } from './heap/statics';
import { CLEAN, ELEMENTS, INFO_SHIFT, Info, SMALL_BITMAP_WORDS, TOKEN, Type } from './objects';
import { Counter, Table } from './profile';
import { Thread } from './threads/thread';

export const origin = ORIGIN;
export const stateBytes = STATE_BYTES;

export const survivorBytes = SURVIVOR_BYTES;
export const nurseryRoom = MOST_NURSERY;
export const mostRoom = MOST_ROOM;
export const cardShift = CARD_SHIFT;
export const cafBytes = CAF_BYTES;
export const cafInfo = CAF_INFO;
export const clean = CLEAN;
export const elements = ELEMENTS;
export const token = TOKEN;
export const infoShift = INFO_SHIFT;
export const smallBitmapWords = SMALL_BITMAP_WORDS;
export const enterRequest = <u32>Request.Enter;
export const threadWord = offsetof<Thread>('word');
export const threadMask = offsetof<Thread>('mask');

export const typeConstructor = <u32>Type.Constructor;
export const typeFunction = <u32>Type.Function;
export const typePartialApplication = <u32>Type.PartialApplication;
export const typeThunk = <u32>Type.Thunk;
export const typeApplication = <u32>Type.Application;
export const typeFrozenStack = <u32>Type.FrozenStack;
export const typeRaise = <u32>Type.Raise;
export const typeBlackHole = <u32>Type.BlackHole;
export const typeEagerBlackHole = <u32>Type.EagerBlackHole;
export const typeWaiter = <u32>Type.Waiter;
export const typeStableName = <u32>Type.StableName;
export const typeWeak = <u32>Type.Weak;
export const typeThread = <u32>Type.Thread;
export const typeStack = <u32>Type.Stack;
export const typeBytes = <u32>Type.Bytes;
export const typePinnedBytes = <u32>Type.PinnedBytes;
export const typeMutVar = <u32>Type.MutVar;
export const typeMVar = <u32>Type.MVar;
export const typeTVar = <u32>Type.TVar;
export const typeInt = <u32>Type.Int;
export const typeChar = <u32>Type.Char;
export const typeSelector = <u32>Type.Selector;
export const typeIndirection = <u32>Type.Indirection;
export const typeArray = <u32>Type.Array;
export const typeFrozenArray = <u32>Type.FrozenArray;
export const typeVector = <u32>Type.Vector;
export const typeFrame = <u32>Type.Frame;
export const typeUpdateFrame = <u32>Type.UpdateFrame;
export const typeCallFrame = <u32>Type.CallFrame;
export const typeCatchFrame = <u32>Type.CatchFrame;
export const typeCatchStmFrame = <u32>Type.CatchStmFrame;
export const typeCatchRetryFrame = <u32>Type.CatchRetryFrame;
export const typeAtomicallyFrame = <u32>Type.AtomicallyFrame;

export const infoType = offsetof<Info>('type');
export const infoTag = offsetof<Info>('tag');
export const infoBytes = offsetof<Info>('bytes');
export const infoPointers = offsetof<Info>('pointers');
export const infoStatics = offsetof<Info>('statics');
export const infoShape = offsetof<Info>('shape');
export const infoEntry = offsetof<Info>('entry');
export const infoPoint = offsetof<Info>('point');
export const infoWanted = offsetof<Info>('wanted');

export const counterSize = offsetof<Counter>();
export const counterEntries = offsetof<Counter>('entries');
export const counterBytes = offsetof<Counter>('bytes');
export const counterNext = offsetof<Counter>('next');
export const counterName = offsetof<Counter>('name');
export const counterTable = offsetof<Counter>('table');
export const tableCostCentres = <u32>Table.CostCentres;
export const tableClosures = <u32>Table.Closures;
export const tableEvents = <u32>Table.Events;

// Addresses in the state.
export const enabledCapabilities = changetype<usize>(capabilities) + offsetof<Capabilities>('count');
export const youngEnd = changetype<usize>(young) + offsetof<YoungSpace>('end');

// Offsets in a capability.
export const heapPointer = offsetof<Capability>('heapPointer');
export const limit = offsetof<Capability>('limit');
export const unwoundEnd = offsetof<Capability>('unwoundEnd');
export const request = offsetof<Capability>('request');
export const argument = offsetof<Capability>('argument');
export const hasUnwound = offsetof<Capability>('hasUnwound');
export const room = offsetof<Capability>('room');
export const thread = offsetof<Capability>('thread');
export const costCentre = offsetof<Capability>('costCentre');
export const untilSample = offsetof<Capability>('untilSample');
