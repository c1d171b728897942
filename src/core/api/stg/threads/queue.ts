// Queues of threads, and of the waiters that stand for a thread in a TVar's queue. Members are old, so a queue needs no
// write barrier. A queue is known by the address of the slot that holds its first member.

@unmanaged
export class Member {
  header: usize;
  /** A ring. Both are null while the member is in no queue. */
  next: Member | null;
  previous: Member | null;
}

/** @inline */
export function firstIn<T>(queue: usize): T {
  return load<T>(queue);
}

export function enqueue(queue: usize, member: Member): void {
  const first = load<Member | null>(queue);
  const last = first ? changetype<Member>(first.previous) : member;
  const next = first ? first : member;
  member.next = next;
  member.previous = last;
  last.next = member;
  next.previous = member;
  if (!first) store<Member>(queue, member);
}

/** @inline */
export function enqueueFirst(queue: usize, member: Member): void {
  enqueue(queue, member);
  store<Member>(queue, member);
}

export function dequeue(queue: usize, member: Member): void {
  const next = changetype<Member>(member.next);
  const previous = changetype<Member>(member.previous);
  previous.next = next;
  next.previous = previous;
  if (load<Member>(queue) === member) store<Member | null>(queue, next === member ? null : next);
  member.next = null;
  member.previous = null;
}
