import { stripVTControlCharacters } from 'node:util';

/** A line of the summary that node:test ends each file's output with. */
const COUNT = /^ℹ (tests|suites|pass|fail|cancelled|skipped|todo|duration_ms) ([\d.]+)\n/gm;

/** Prints each file's results as they come, and at the end what failed and the totals. */
export class Report {
  #print;
  #totals = { passed: 0, failed: 0, skipped: 0 };
  #failures = [];

  constructor(print = console.log) {
    this.#print = print;
  }

  get passed() {
    return this.#failures.length === 0;
  }

  add(title, { status, output }, seconds) {
    const text = stripVTControlCharacters(output);
    const counts = Object.fromEntries([...text.matchAll(COUNT)].map(([, name, count]) => [name, Number(count)]));
    const { tests, pass = 0, fail = 0, cancelled = 0, skipped = 0 } = counts;
    const results = text.replace(COUNT, '').trimEnd();
    this.#print(`\n${title} (${seconds.toFixed(1)} s)\n${results}`);
    this.#totals.passed += pass;
    this.#totals.skipped += skipped;
    const finished = tests !== undefined;
    if (status === 0 && finished && fail + cancelled === 0) return;
    // A file that fails outside its tests counts as one failure.
    this.#totals.failed += Math.max(fail + cancelled, 1);
    const details = results.split('✖ failing tests:\n').at(-1);
    this.#failures.push(`\n✖ ${title} ${finished ? 'failed' : `ended early, with ${status}`}\n${details}`);
  }

  finish() {
    for (const failure of this.#failures) this.#print(failure);
    const totals = Object.entries(this.#totals).map(([name, count]) => `${count} ${name}`);
    this.#print(`\n${totals.join(', ')}, in ${Math.round(process.uptime())} s`);
  }
}
