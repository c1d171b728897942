/** What a collector tells its embedder. The numbers are those of gc.h. */
export enum Event {
  Start,
  MarkStart,
  MarkEnd,
  ReclaimStart,
  ReclaimEnd,
  End,
  PreStopWorld,
  PostStopWorld,
  PreStartWorld,
  PostStartWorld,
}
