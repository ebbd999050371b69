import type { Trace } from '../../trace';
import type { ViewName } from '../../views/props';

export type PaneName = ViewName | 'why';
export type Tab = PaneName | 'lesson' | 'code';

/** These draw along an axis and get a row each. The rest are lists, and share rows. */
const WIDE: PaneName[] = ['timeline', 'dataflow', 'checkpoints'];
const NARROW: PaneName[] = ['input', 'timers', 'state', 'output', 'outside'];
const MOST_IN_A_ROW = 3;

export const PANE_NAMES: PaneName[] = [...WIDE, ...NARROW, 'why'];

export interface Row {
  id: string;
  panes: PaneName[];
  /** Its share of the stage's height. */
  weight: number;
}

/** There is room for one large picture, so the one that a link opens stands in for the other. */
export function makesWay(name: PaneName, visited: PaneName | null): boolean {
  return (name === 'timeline' && visited === 'dataflow') || (name === 'dataflow' && visited === 'timeline');
}

/** A pane's share of its row's width. */
export function widthOf(name: PaneName): number {
  if (name === 'why' || name === 'checkpoints') return 1.5;
  return WIDE.includes(name) ? 2.6 : 1;
}

/** The pane under the editor. A lesson's code column is narrow, so there Why? goes on the stage. */
export function underEditor(open: readonly PaneName[], inLesson: boolean): PaneName | null {
  const name = inLesson ? 'output' : 'why';
  return open.includes(name) && open.length > 1 ? name : null;
}

function rowsOf([main, ...rest]: PaneName[]): PaneName[][] {
  const wide = rest.filter((name) => WIDE.includes(name));
  const lists = rest.filter((name) => !WIDE.includes(name));
  if (rest.length === 0) return [[main]];
  if (wide.length === 0 ? lists.length <= MOST_IN_A_ROW : wide.length === 1 && lists.length <= 1) return [[main], rest];
  // Two lists are not worth a third row.
  if (wide.length === 1 && lists.length === 2) return [main, wide[0]].map((name, row) => [name, lists[row]]);
  const count = Math.ceil(lists.length / MOST_IN_A_ROW);
  const perRow = Math.ceil(lists.length / count);
  const listRows = Array.from({ length: count }, (_, row) => lists.slice(row * perRow, (row + 1) * perRow));
  return [[main], ...wide.map((name) => [name]), ...listRows];
}

/** Pictures before lists, and within each the `featured` first. The row of `lead` gets more height than it would. */
export function arrange(open: readonly PaneName[], featured: readonly PaneName[] = [], lead = featured[0]): Row[] {
  const ordered = [...new Set([...featured, ...PANE_NAMES])].filter((name) => open.includes(name));
  if (ordered.length === 0) return [];
  ordered.sort((a, b) => Number(WIDE.includes(b)) - Number(WIDE.includes(a)));
  return rowsOf(ordered).map((panes, row): Row => {
    const hasPicture = WIDE.includes(panes[0]);
    // The chart of checkpoints is low, and needs its height only once one is opened.
    const isLow = panes[0] === 'checkpoints' && lead !== 'checkpoints';
    const usual = isLow ? 3.4 : row === 0 ? 6 : hasPicture ? 4.2 : 3.4;
    const led = hasPicture ? 8 : 5.4;
    return { id: String(row), panes, weight: row > 0 && panes.includes(lead) ? led : usual };
  });
}

/** The few views that say most about a job. */
export function viewsFor(trace: Trace): ViewName[] {
  const has = (...kinds: Parameters<Trace['stepsOf']>): boolean => trace.stepsOf(...kinds).length > 0;
  const windows = trace.operators.some(({ window, join }) => window || join);
  const timers = !windows && has('timer-set');
  const faults = has('checkpoint-triggered', 'failed');
  const views: ViewName[] = [];
  if (windows || timers) views.push('timeline');
  if (views.length === 0 || faults || trace.operators.some(({ parallelism }) => parallelism > 1))
    views.push('dataflow');
  if (faults && views.length === 1) views.push('checkpoints');
  if (timers) views.push('timers');
  if (trace.states.some(({ owner }) => owner === 'user' || owner === 'rolling')) views.push('state');
  else if (!timers) views.push('input');
  views.push(trace.systems.length > 0 && !has('printed') ? 'outside' : 'output');
  return views;
}
