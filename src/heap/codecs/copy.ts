// One copy of plain data into a heap. It keeps the data's sharing and cycles, and takes no stack for its depth.

import type { ObjectCodec } from './object.js';

interface Job {
  codec: ObjectCodec;
  value: object;
  object: number;
  where: string;
  /** An earlier job for the same value, as another type. */
  twin: Job | undefined;
}

/** Up to this many objects, a search costs less than a map. */
const FEW = 12;

/** Its objects are pinned. Until it has finished they are incomplete, and nothing else refers to them. */
export class Copy {
  private readonly jobs: Job[] = [];
  private index: Map<object, Job> | undefined;

  /** The object for a plain value, which `finish` fills in. */
  add(codec: ObjectCodec, value: object, where: string): number {
    const twin = this.find(value);
    for (let job = twin; job; job = job.twin) if (job.codec === codec) return job.object;
    const object = codec.create(value, where);
    codec.machine.working.push(object, where);
    const job = { codec, value, object, where, twin };
    this.jobs.push(job);
    this.index?.set(value, job);
    return object;
  }

  finish(): void {
    for (const { codec, object, value, where } of this.jobs) codec.fill(object, value, where, this);
  }

  private find(value: object): Job | undefined {
    const { jobs } = this;
    if (jobs.length > FEW) {
      this.index ??= new Map(jobs.map((job) => [job.value, job]));
      return this.index.get(value);
    }
    for (let at = jobs.length - 1; at >= 0; at--) if (jobs[at].value === value) return jobs[at];
    return undefined;
  }
}
