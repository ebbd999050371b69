import type { SourceLimits, SourceStep } from '../../../../api/connectors/runtime';
import { connectorText } from '../../../../messages/en/java/connectors';
import { caught, environment, exception, JavaObject, monitors, perRun, type Blocking, type Pause } from '../../../core';

/** What the code has done and the engine has yet to see. An `effect` is a printed text, or an exception. */
type Done = (SourceStep | { kind: 'effect'; run(): void }) & { locked?: boolean };

/** Unwinds code whose later steps will never be needed. It is no Throwable, so the job cannot catch it. */
class Abandoned {}

/** Sends the clock, sleeps and output of a source's code to its thread. */
const running = perRun(() => {
  const present: { thread: SourceThread | null } = { thread: null };
  const outer = environment();
  const [now, sleep] = [outer.now.bind(outer), outer.sleep.bind(outer)];
  outer.now = () => now() + (present.thread?.lead ?? 0);
  outer.sleep = (ms) => (present.thread ? present.thread.sleep(ms) : sleep(ms));
  for (const name of ['out', 'err'] as const) {
    const write = outer[name].bind(outer);
    outer[name] = (text) => (present.thread ? present.thread.inOrder(() => write(text)) : write(text));
  }
  return present;
});

/**
 * Runs a source's code from one pause to the next. Where the code cannot pause, as in a lambda, it runs ahead on a clock
 * of its own, and what it does there is kept and played in order.
 */
export class SourceThread {
  readonly lock = new JavaObject();
  /** Ms by which the code's clock is ahead. */
  lead = 0;
  /** Whether it held the lock at the step that was handed over last. */
  locked = false;
  private readonly held: unknown[] = [];
  private done: Done[] = [];
  private played = 0;
  private code: Blocking<unknown> | null = null;
  private pause: Pause['kind'] | 'over' | null = null;
  private limits: () => SourceLimits = () => ({ time: Infinity, records: Infinity });
  private cancelled = false;
  private interrupted = false;

  constructor(private readonly start: () => Blocking<unknown>) {}

  get isAhead(): boolean {
    return this.played < this.done.length;
  }

  next(limits: () => SourceLimits): SourceStep {
    this.limits = limits;
    for (;;) {
      if (!this.isAhead && this.pause === 'over') return { kind: 'sleep', ms: Infinity };
      if (!this.isAhead) this.resume((code) => code.next());
      const step = this.done[this.played++];
      if (step?.kind === 'effect') step.run();
      else if (step) {
        this.locked = step.locked!;
        return step;
      }
    }
  }

  hand(step: SourceStep): void {
    if (this.cancelled || this.pause === 'over') throw new Abandoned();
    if (this.done.length > 0 && this.isPastTheEnd()) {
      this.pause = 'over';
      throw new Abandoned();
    }
    this.done.push(Object.assign(step, { locked: this.held.includes(this.lock) }));
  }

  sleep(ms: number): void {
    if (this.interrupted) throw this.interruption();
    this.hand({ kind: 'sleep', ms });
    this.lead += ms;
  }

  inOrder(run: () => void): void {
    if (this.done.length === 0) run();
    else if (this.pause !== 'over') this.done.push({ kind: 'effect', run });
  }

  /** Throws what a chained operator threw into the call to `collect`, if the code is still in that call. */
  reject(thrown: unknown): void {
    if (this.isAhead || this.pause !== 'collected') throw thrown;
    const wrapped = exception('RuntimeException', connectorText.thrown.chained, caught(thrown));
    try {
      this.resume((code) => code.throw(wrapped));
    } catch (again) {
      throw again === wrapped ? thrown : again;
    }
  }

  /** Lets the code's catch and finally blocks run. Whatever it would still send is dropped. */
  interrupt(): void {
    const canUnwind = this.code && !this.isAhead && this.pause !== 'over';
    this.cancelled = this.interrupted = true;
    if (!canUnwind) return;
    try {
      this.resume((code) => (this.pause === 'sleep' ? code.throw(this.interruption()) : code.next()));
    } catch (thrown) {
      caught(thrown);
    }
  }

  private interruption(): Error {
    this.interrupted = false;
    return exception('InterruptedException', connectorText.thrown.interrupted);
  }

  /** A record may come with a watermark, a printed line and a sleep. */
  private isPastTheEnd(): boolean {
    const { time, records } = this.limits();
    return this.lead > time || this.done.length > 4 * records;
  }

  private resume(goOn: (code: Blocking<unknown>) => IteratorResult<Pause>): void {
    const [present, locks] = [running(), monitors()];
    const { held } = locks;
    [this.done, this.played, present.thread, locks.held] = [[], 0, this, this.held];
    try {
      let result = goOn((this.code ??= this.start()));
      // Once cancelled, it runs on to its end, unless it would wait or send again.
      while (this.cancelled && !result.done && (result.value.kind !== 'sleep' || this.interrupted))
        result = result.value.kind === 'sleep' ? this.code.throw(this.interruption()) : this.code.next();
      this.note(result);
    } catch (thrown) {
      this.pause = 'over';
      if (thrown instanceof Abandoned) return;
      if (this.done.length === 0) throw thrown;
      this.done.push({ kind: 'effect', run: () => rethrow(thrown) });
    } finally {
      [this.lead, present.thread, locks.held] = [0, null, held];
    }
  }

  private note({ done, value: pause }: IteratorResult<Pause>): void {
    if (done) this.hand({ kind: 'end' });
    else if (pause.kind === 'sleep') this.hand({ kind: 'sleep', ms: pause.ms });
    else if (this.done.length === 0) this.hand({ kind: 'released' });
    this.pause = done ? 'over' : pause.kind;
  }
}

function rethrow(thrown: unknown): never {
  throw thrown;
}
