// The parts that every kind of function is made of: numbers, arrays, collections, and the function around them.
// The writer knows the value of every number, which is how the kinds keep each address inside its object.

import { Random } from '../../support/random.js';

/** `part` leads from an element to an integer in it. */
const ELEMENTS = [
  { type: 'uint8_t', bytes: 1, part: '' },
  { type: 'uint16_t', bytes: 2, part: '' },
  { type: 'uint32_t', bytes: 4, part: '' },
  { type: 'uint32_t', bytes: 4, part: '' },
  { type: 'uint64_t', bytes: 8, part: '' },
  { type: 'Record', bytes: 12, part: '.value' },
  { type: 'Row', bytes: 40, part: '.cells[13]' },
];

export const SCALARS = ELEMENTS.filter(({ part }) => !part);

export const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));

/** Lines may be nested in arrays, and those that are false are left out. */
const flatten = (lines) => lines.flat(Infinity).filter(Boolean);

export const block = (head, ...lines) => [`${head} {`, ...flatten(lines).map((line) => `  ${line}`), '}'];

const declare = (type, name) => (type.endsWith('*') ? type + name : `${type} ${name}`);
const define = ({ type, name, value }) => `${declare(type, name)} = ${value};`;

/** Writes one function, which returns a checksum. Its statements add to the variable `sum`. */
export class Writer extends Random {
  /** Declarations outside the function. Their names begin with the function's. */
  outside = [];
  /** Variables that become either locals or parameters. */
  inputs = [];
  /** Statements that go before and after those of the kind. */
  before = [];
  after = [];
  /** Whether the statements may return an address in place of the checksum. */
  returnsAddress = false;
  names = 0;

  constructor(seed, name) {
    super(seed);
    this.name = name;
    this.element = this.pick(ELEMENTS);
  }

  between(least, most) {
    return least + this.below(most - least + 1);
  }

  oneIn(count) {
    return this.below(count) === 0;
  }

  /** Calls one of the functions. */
  either(...choices) {
    return this.pick(choices)();
  }

  fresh(prefix) {
    return `${prefix}${this.names++}`;
  }

  /** A name for something outside the function. */
  global(word) {
    return `${this.name}_${this.fresh(word)}`;
  }

  get pointer() {
    return `${this.element.type} *`;
  }

  /** The integer in the element at an address. */
  at(address) {
    return `(${address})[0]${this.element.part}`;
  }

  input(type, prefix, value) {
    const name = this.fresh(prefix);
    this.inputs.push({ type, name, value });
    return name;
  }

  local(type, prefix, value) {
    const name = this.fresh(prefix);
    this.before.push(define({ type, name, value }));
    return name;
  }

  /** A variable whose value the optimiser does not know. */
  unknown(value, type = 'int') {
    if (value >= 2 ** 31) return this.input(type, 'k', `unknown64(${value})`);
    return this.input(type, 'k', this.pick([`unknown(${value})`, `zero + ${value}`]));
  }

  /** A constant or such a variable. */
  number(value, type = 'int') {
    return this.oneIn(3) ? `${value}` : this.unknown(value, type);
  }

  /** An expression for a new array. */
  make(length) {
    return `(${this.pointer})make(${length * this.element.bytes}, ${this.below(100)})`;
  }

  /** A variable that has the only reference to a new array, which is aligned to 8 bytes. */
  array(length) {
    const made = () => this.input(this.pointer, 'a', this.make(length));
    const interior = () => this.input(this.pointer, 'a', `${this.make(length + 8)} + ${this.number(8)}`);
    const inline = () => {
      const bytes = length * this.element.bytes;
      const array = this.local(this.pointer, 'a', `${this.pick(['GC_MALLOC', 'GC_MALLOC_ATOMIC'])}(${bytes})`);
      this.before.push(`fill(${array}, ${bytes}, ${this.below(100)});`);
      return array;
    };
    const loaded = () => {
      this.before.push(`parked = ${this.make(length)};`);
      const array = this.local(this.pointer, 'a', 'parked');
      this.before.push('parked = NULL;');
      return array;
    };
    return this.either(made, made, made, interior, inline, loaded);
  }

  /** An expression for a zeroed array that the collector scans: in the heap, in static data or on the stack. */
  memory(type, count) {
    return this.either(
      () => this.local(declare(type, '*'), 'heap', `GC_MALLOC(${count} * sizeof(${type}))`),
      () => {
        const name = this.global('static');
        this.outside.push(`static ${declare(type, name)}[${count}];`);
        this.before.push(`escape(${name});`);
        return name;
      },
      () => {
        const name = this.fresh('stack');
        this.before.push(`${declare(type, name)}[${count}];`, `wipe(${name}, sizeof ${name});`);
        return name;
      },
    );
  }

  /** A statement that collects under stress, in a callee or in an allocation that the link pass inlines. */
  collection() {
    return this.pick(['churn();', 'collect();', 'collect();', 'sink = GC_MALLOC_ATOMIC(4);', 'sink = GC_MALLOC(8);']);
  }

  /** Adds a function that is not inlined, and returns its name. */
  helper(result, word, parameters, ...lines) {
    const name = this.global(word);
    this.outside.push(block(`OPAQUE static ${declare(result, name)}(${parameters})`, lines));
    return name;
  }

  /** Declares the inputs so far as locals, for a helper that uses them in place of the function itself. */
  takeInputs() {
    return this.inputs.splice(0).map(define);
  }

  /** The source of the function, and of all that belongs to it. */
  finish(statements) {
    const body = ['uint32_t sum = 0;', this.before, statements, this.after];
    const locals = this.inputs.map(define);
    const lines = this.returnsAddress || this.oneIn(3) ? this.#callOf(body, locals) : [locals, body, 'return sum;'];
    const main = block(`OPAQUE static uint32_t ${this.name}(void)`, lines);
    return `${flatten([this.outside, main]).join('\n')}\n`;
  }

  /** Moves the body to a helper, whose parameters are the inputs. */
  #callOf(body, locals) {
    const parameters = this.inputs.map(({ type, name }) => declare(type, name)).join(', ') || 'void';
    const names = this.inputs.map(({ name }) => name).join(', ');
    if (!this.returnsAddress)
      return [locals, `return ${this.helper('uint32_t', 'body', parameters, body, 'return sum;')}(${names});`];
    const search = this.helper(this.pointer, 'search', parameters, body, 'return NULL;');
    return [
      locals,
      `${this.pointer}found = ${search}(${names});`,
      this.collection(),
      'return found ? peek(found) : 0;',
    ];
  }
}
