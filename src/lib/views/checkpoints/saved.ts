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

/** The first few cells in a subtask's snapshot, given the frame at which it was taken. */
export function savedCells(
  then: Frame,
  subtask: number,
  type: Fact<'checkpoint-triggered'>['type'],
  most: number,
): Page<CellState> {
  const states = then.trace.states.filter(({ operator }) => operator === then.trace.subtasks[subtask].operator);
  if (states.length === 0) return { items: [], total: 0 };
  const isFull = type === 'savepoint' || !then.deployment.checkpoints.incremental;
  if (!isFull || !states.some(({ dropsExpired }) => dropsExpired))
    return cellsAt(then, { subtask }, most, MOST_ENTRIES);
  const cells = liveCells(then, { subtask }).flatMap((cell) => withoutExpired(then, cell));
  return { items: cells.slice(0, most), total: cells.length };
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
    if (operator.source && !operator.source.ownCode) {
      const partitions = [...trace.partitions.keys()].filter((id) => trace.partitions[id].subtask === subtask);
      append(saved.offsets, partitions.length, (room) =>
        partitions.slice(0, room).map((partition) => ({ partition, offset: partitionState(then, partition).offset })),
      );
    }
    const cells = savedCells(then, subtask, triggered.type, most - saved.cells.items.length);
    append(saved.cells, cells.total, () => cells.items);
    if (operator.keyed) {
      const timers = pendingTimers(then, { subtask }, Math.max(1, most - saved.timers.items.length));
      append(saved.timers, timers.total, (room) => timers.items.slice(0, room));
    }
  }
  return saved;
}
