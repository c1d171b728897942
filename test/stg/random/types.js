// The types of a random program. Each is made once, so `===` compares them.
//
// A function's type lists all its parameters, and its result is no function. So a closure may take any number of them,
// and a call may give any number: partial applications and over-applications come about by themselves.

const unboxed = (name) => ({ kind: 'unboxed', name });
export const INT = unboxed('Int#');
export const DOUBLE = unboxed('Double#');
export const FLOAT = unboxed('Float#');
export const STATE = unboxed('State# RealWorld');
export const BOX = { kind: 'data', name: 'Box', constructors: [{ name: 'I#', fields: [INT] }] };

export const isLifted = ({ kind }) => kind === 'data' || kind === 'function';

export class Types {
  families = [];
  /** What a variable may hold. Each can be built from those before it. */
  values = [INT, DOUBLE, FLOAT, BOX];
  #made = new Map();

  constructor(random) {
    this.random = random;
    this.#addFamily(2 + random.below(12), () => 0);
    this.#addFamily(1, () => 2 + random.below(4));
    this.values.push(this.anyFunction(3));
    this.#addFamily(2 + random.below(2), () => random.below(4));
    this.values.push(this.container('variable', this.lifted()), this.container('array', this.lifted()));
    this.values.push(this.anyFunction(10), this.anyFunction(4));
    this.#addFamily(4 + random.below(8), () => random.below(4));
    this.#addFamily(1, () => (random.below(4) === 0 ? 30 + random.below(10) : 3 + random.below(6)));
    this.values.push(this.container('variable', this.lifted()), this.anyFunction(6));
  }

  #addFamily(size, fieldCount) {
    const family = { kind: 'data', name: `T${this.families.length}`, constructors: [] };
    for (let tag = 0; tag < size; tag++) {
      const field = () => (tag > 0 && this.random.below(3) === 0 ? family : this.value());
      family.constructors.push({ name: `${family.name}c${tag}`, fields: Array.from({ length: fieldCount() }, field) });
    }
    this.families.push(family);
    this.values.push(family);
  }

  #once(type) {
    if (!this.#made.has(type.name)) this.#made.set(type.name, type);
    return this.#made.get(type.name);
  }

  container(kind, item) {
    return this.#once({ kind, name: `${kind === 'array' ? 'MutableArray#' : 'MutVar#'} s (${item.name})`, item });
  }

  tuple(components) {
    return this.#once({ kind: 'tuple', name: `(# ${components.map(({ name }) => name).join(', ')} #)`, components });
  }

  function(parameters, result) {
    if (parameters.length === 0) return result;
    if (result.kind === 'function') return this.function([...parameters, ...result.parameters], result.result);
    const name = [...parameters, result].map((type) => `(${type.name})`).join(' -> ');
    return this.#once({ kind: 'function', name, parameters, result });
  }

  /** What a function gives for its first `count` arguments. */
  after({ parameters, result }, count) {
    return this.function(parameters.slice(count), result);
  }

  value() {
    return this.random.below(5) === 0 ? INT : this.random.pick(this.values);
  }

  lifted() {
    return this.random.pick(this.values.filter(isLifted));
  }

  result() {
    if (this.random.below(6) > 0) return this.value();
    return this.tuple(Array.from({ length: 1 + this.random.below(5) }, () => this.value()));
  }

  parameters(most) {
    const parameter = () => (this.random.below(12) === 0 ? STATE : this.value());
    return Array.from({ length: 1 + this.random.below(most) }, parameter);
  }

  anyFunction(mostParameters) {
    for (;;) {
      const result = this.result();
      if (result.kind !== 'function') return this.function(this.parameters(mostParameters), result);
    }
  }
}
