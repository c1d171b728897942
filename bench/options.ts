export interface Options {
  /** How often each program runs. The median counts. */
  runs: number;
  /** Multiplies the programs' live data. */
  scale: number;
  collectors: string[];
  /** Whether gcc and libgc are there to compare with. */
  native: boolean;
}
