/** A line of the summary that node:test ends each file's output with. */
const COUNT = /^ℹ (tests|suites|pass|fail|cancelled|skipped|todo|duration_ms) ([\d.]+)\n/gm;

/** Prints each file's results as they come, and at the end the totals and what failed. */
export class Report {
  #counts = { tests: 0, pass: 0, fail: 0, cancelled: 0, skipped: 0 };
  #failures = [];

  get passed() {
    return this.#failures.length === 0;
  }

  add(title, { status, output }, seconds) {
    const counts = [...output.matchAll(COUNT)];
    for (const [, name, count] of counts) if (name in this.#counts) this.#counts[name] += Number(count);
    const results = output.replace(COUNT, '').trimEnd();
    console.log(`\n${title} (${seconds.toFixed(1)} s)\n${results}`);
    if (status === 0 && counts.length > 0) return;
    const details = results.split('✖ failing tests:\n').at(-1);
    this.#failures.push(`\n✖ ${title} ${counts.length > 0 ? 'failed' : `ended early, with ${status}`}\n${details}`);
  }

  finish() {
    for (const failure of this.#failures) console.log(failure);
    const totals = Object.entries(this.#counts).map(([name, count]) => `${name} ${count}`);
    const verdict = this.passed ? '✔' : `✖ failed files ${this.#failures.length},`;
    console.log(`\n${verdict} ${totals.join(', ')}, in ${Math.round(process.uptime())} s`);
  }
}
