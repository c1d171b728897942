import { randomInt } from 'node:crypto';

/** What random tests start from. It suits `--schedule-seed` too. ECRU_TEST_SEED=N replays a run. */
export const SEED = Number(process.env.ECRU_TEST_SEED ?? randomInt(1, 9e8));
export const REPLAY = `replay with ECRU_TEST_SEED=${SEED}`;
