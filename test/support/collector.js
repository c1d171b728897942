/** The collector that `build` links unless it is told another. test/main.js runs the C tests once on each. */
export const COLLECTOR = process.env.ECRU_TEST_COLLECTOR ?? 'mark-sweep';
