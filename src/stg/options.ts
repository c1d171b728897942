export interface CompileOptions {
  /** Builds a module that runs on this many cores, from 1 to 64, for a host with wasi-threads. */
  capabilities?: number;
  /** Marks a thunk as under evaluation when it is entered, and not only when its thread is next paused. */
  eagerBlackholing?: boolean;
  /** Keeps the value of every CAF for as long as the program runs. */
  keepCafs?: boolean;
  /** Prints the time and the allocation of each cost centre when the program ends. */
  profile?: boolean;
  /** Prints how often each closure was entered, and other events, when the program ends. */
  ticky?: boolean;
}
