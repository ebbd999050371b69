import type { TimeDomain } from '../../trace';
import type { Key } from '../runtime/key-groups';
import type { Timer } from '../time/timer-service';
import type { Cell } from './cell';

/** Names a scope across attempts. `start` is NaN outside any window, and `key` is null for operator state. */
export class ScopeAddress {
  constructor(
    readonly key: Key | null,
    readonly start = NaN,
    readonly end = NaN,
  ) {}
}

/** A key, alone or with a window (Flink's namespace): all the state and timers that belong to that pair. */
export class Scope {
  /** By the index of their table. */
  readonly cells: (Cell | undefined)[] = [undefined];
  readonly keyIndex: number;
  /** The window's number in the trace, kept after it closes; -1 for no window. */
  window = -1;
  open = false;
  /** For a session: Flink leaves its contents under the window of one of the records that it began with. */
  heldUnder: ScopeAddress | null = null;
  count = 0;
  firings = 0;
  /** The window as the job's code sees it. */
  view: object | null = null;
  /** Most scopes have a single timer, which then needs no map. */
  private timer: Timer | null = null;
  private moreTimers: Record<TimeDomain, Map<number, Timer>> | null = null;

  constructor(readonly address: ScopeAddress) {
    this.keyIndex = address.key?.index ?? -1;
  }

  get isEmpty(): boolean {
    const { moreTimers: more } = this;
    const hasTimers = this.timer !== null || (more !== null && more.event.size + more.processing.size > 0);
    return !this.open && !hasTimers && !this.cells.some(Boolean);
  }

  findTimer(domain: TimeDomain, time: number): Timer | undefined {
    const { timer } = this;
    return timer?.time === time && timer.domain === domain ? timer : this.moreTimers?.[domain].get(time);
  }

  addTimer(timer: Timer): void {
    if (this.timer === null) this.timer = timer;
    else (this.moreTimers ??= { event: new Map(), processing: new Map() })[timer.domain].set(timer.time, timer);
  }

  removeTimer(timer: Timer): void {
    if (this.timer === timer) this.timer = null;
    else this.moreTimers![timer.domain].delete(timer.time);
  }
}
