// The checker, which stops a program at its first use of a freed object:
//
// 1. When an object is freed, its cell is marked in a shadow, and gets a tombstone that says how it died.
// 2. After a collection's marking, the memory that it did not scan is searched for pointers to what it frees.
// 3. The cell stays in quarantine, where nothing is allocated, until newer ones push it out.
// 4. src/link/check has the program look in the shadow before each load and store.

export { checkArgument, checkFree, checkLoad, checkRead, checkStore, checkVectors, checkWrite } from './accesses';
export { buryCell, buryWhite } from './burial';
export { holdGroup, relieveHeap, shedFreeBlocks } from './quarantine';
export { freedCells } from './shadow';
