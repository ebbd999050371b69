import {
  cellsAt,
  cellState,
  Frame,
  liveCells,
  partitionState,
  pendingTimers,
  type CellState,
  type CheckpointState,
  type Fact,
  type Page,
  type TimerState,
  type Trace,
} from '../../trace';

const MOST_ENTRIES = 6;

/** What a checkpoint holds so far. */
export interface Saved {
  offsets: Page<{ partition: number; offset: number }>;
  cells: Page<CellState>;
  timers: Page<TimerState>;
  inFlight: Page<Fact<'in-flight-saved'>>;
}

/** A cell as a full snapshot holds it: none at all if its state leaves out what has expired, and everything has. */
function withoutExpired(then: Frame, cell: number): CellState[] {
  const whole = cellState(then, cell, Infinity)!;
  const { dropsExpired } = then.trace.states[whole.state];
  const kept = whole.entries.filter(({ expiresAt }) => !dropsExpired || expiresAt! > then.clock);
  const size = whole.size - (whole.entries.length - kept.length);
  return size > 0 ? [{ ...whole, size, entries: kept.slice(-MOST_ENTRIES) }] : [];
}

/** Lists at most `most` things of each kind. */
export function savedIn(trace: Trace, { facts, triggered }: CheckpointState, most: number): Saved {
  const append = <T>(page: Page<T>, total: number, take: (room: number) => T[]): void => {
    page.items.push(...take(most - page.items.length));
    page.total += total;
  };
  const empty = <T>(): Page<T> => ({ items: [], total: 0 });
  const saved: Saved = { offsets: empty(), cells: empty(), timers: empty(), inFlight: empty() };
  for (const fact of facts.toSorted((a, b) => a.subtask - b.subtask)) {
    if (fact.kind === 'in-flight-saved') append(saved.inFlight, 1, (room) => [fact].slice(0, room));
    if (fact.kind !== 'snapshot') continue;
    const { subtask } = fact;
    const operator = trace.operatorOf(subtask)!;
    const then = new Frame(trace, fact.step);
    if (operator.source) {
      const partitions = [...trace.partitions.keys()].filter((id) => trace.partitions[id].subtask === subtask);
      append(saved.offsets, partitions.length, (room) =>
        partitions.slice(0, room).map((partition) => ({ partition, offset: partitionState(then, partition).offset })),
      );
    }
    const states = trace.states.filter((state) => state.operator === operator.index);
    const isFull = triggered.type === 'savepoint' || !then.deployment.checkpoints.incremental;
    if (isFull && states.some(({ dropsExpired }) => dropsExpired)) {
      const cells = liveCells(then, { subtask }).flatMap((cell) => withoutExpired(then, cell));
      append(saved.cells, cells.length, (room) => cells.slice(0, room));
    } else if (states.length > 0) {
      const { items, total } = cellsAt(then, { subtask }, most - saved.cells.items.length, MOST_ENTRIES);
      append(saved.cells, total, () => items);
    }
    if (operator.keyed) {
      const timers = pendingTimers(then, { subtask }, Math.max(1, most - saved.timers.items.length));
      append(saved.timers, timers.total, (room) => timers.items.slice(0, room));
    }
  }
  return saved;
}
