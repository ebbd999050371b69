import { copy } from '../../data/plain';
import type { Operator } from '../operators/operator';
import type { Attempt } from '../runtime/attempt';
import { keyGroupOf, subtaskOfKey } from '../runtime/key-groups';
import { ScopeAddress } from '../state/scope';
import type { Checkpoint, SavedEntry, SavedTable, SubtaskSnapshot } from './snapshot';

const OPERATOR_SCOPE = new ScopeAddress(null);

function tablesOf(snapshot: SubtaskSnapshot, scope: SavedTable['name']['scope']): SavedTable[] {
  return snapshot.tables.filter(({ name }) => name.scope === scope);
}

/** Each list state of the given scope, with the entries of all subtasks one after another. */
function joinLists(
  subtasks: SubtaskSnapshot[],
  scope: 'operator' | 'union',
): { table: SavedTable; entries: SavedEntry[] }[] {
  const lists = new Map<string, { table: SavedTable; entries: SavedEntry[] }>();
  for (const table of subtasks.flatMap((snapshot) => tablesOf(snapshot, scope))) {
    const entries = table.cells.flatMap((cell) => cell.entries);
    lists.set(table.name.name, { table, entries: (lists.get(table.name.name)?.entries ?? []).concat(entries) });
  }
  return [...lists.values()];
}

function withEntries(table: SavedTable, entries: SavedEntry[]): SavedTable {
  return { ...table, cells: entries.length > 0 ? [{ scope: OPERATOR_SCOPE, entries, bytes: 0, writtenIn: 0 }] : [] };
}

/** Cuts each list into even runs. The next list starts at the first subtask that got no extra entry. */
function dealLists(subtasks: SubtaskSnapshot[], index: number, parallelism: number): SavedTable[] {
  if (subtasks.length === parallelism) return tablesOf(subtasks[index], 'operator');
  let firstDealt = 0;
  return joinLists(subtasks, 'operator').map(({ table, entries }) => {
    const [share, extras] = [Math.floor(entries.length / parallelism), entries.length % parallelism];
    const turn = (index - firstDealt + parallelism) % parallelism;
    const start = turn * share + Math.min(turn, extras);
    firstDealt = (firstDealt + extras) % parallelism;
    return withEntries(table, entries.slice(start, start + share + (turn < extras ? 1 : 0)));
  });
}

/** A subtask's share of a checkpoint, whatever the parallelism was when that was taken. */
export function snapshotFor(checkpoint: Checkpoint, { plan, index, node }: Operator): SubtaskSnapshot | null {
  const subtasks = checkpoint.operators.get(plan.stateId)?.subtasks;
  if (!subtasks) return null;
  const { maxParallelism, keyed } = plan;
  const isMine = ({ scope }: { scope: ScopeAddress }): boolean =>
    keyed && subtaskOfKey(scope.key!, node.parallelism, maxParallelism) === index;
  const groupOf = ({ scope }: { scope: ScopeAddress }): number => keyGroupOf(scope.key!, maxParallelism);
  const holders = subtasks.length === node.parallelism ? [subtasks[index]] : subtasks;
  return {
    tables: [
      ...holders
        .flatMap((held) => tablesOf(held, 'keyed'))
        .map((table) => ({ ...table, cells: table.cells.filter(isMine) })),
      ...dealLists(subtasks, index, node.parallelism),
      ...joinLists(subtasks, 'union').map(({ table, entries }) => withEntries(table, entries)),
      ...tablesOf(subtasks[index % subtasks.length], 'broadcast'),
    ],
    // Timers are saved by key group, and the order in which they come back decides ties.
    timers: holders.flatMap(({ timers }) => timers.filter(isMine)).sort((a, b) => groupOf(a) - groupOf(b)),
    windows: holders.flatMap(({ windows }) => windows.filter(isMine)),
    offsets: subtasks.flatMap(({ offsets }) => offsets),
  };
}

/** Puts the records that barriers overtook back into the channels, ahead of anything new. */
export function restoreInFlight(checkpoint: Checkpoint, attempt: Attempt): void {
  for (const { receiver, edge, from, to, value, timestamp, key } of checkpoint.inFlight) {
    const plan = attempt.plan.nodes.find(({ stateId }) => stateId === receiver)!;
    const { parallelism, inputs } = plan.node;
    const sender = from % attempt.operators[inputs[edge].from].length;
    const target = key ? subtaskOfKey(key, parallelism, plan.maxParallelism) : to % parallelism;
    const channel = attempt.channels.find(
      ({ plan: { edge: its, from, to }, receiver }) =>
        receiver.head.plan === plan && its === edge && from === sender && to === target,
    )!;
    channel.sendRecord(copy(value), timestamp, attempt.world.trace.freeze(value), key);
  }
}
