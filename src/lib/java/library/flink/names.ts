import type { JobNode, OperatorSpec } from '../../../api/graph';

/** Flink's names for operators that the job leaves unnamed. The pictures name them after their method. */
const DEFAULT_NAMES = new Map(
  Object.entries({
    map: 'Map',
    flatMap: 'Flat Map',
    filter: 'Filter',
    process: 'Process',
    reduce: 'Keyed Reduce',
    assignTimestampsAndWatermarks: 'Timestamps/Watermarks',
    orderedWait: 'async wait operator',
    unorderedWait: 'async wait operator',
    intervalJoin: 'Interval Join',
    print: 'Print to Std. Out',
    printToErr: 'Print to Std. Err',
    fromData: 'Collection Source',
    fromElements: 'Collection Source',
    fromCollection: 'Collection Source',
    fromSequence: 'Sequence Source',
    ...Object.fromEntries(['sum', 'min', 'max', 'minBy', 'maxBy'].map((name) => [name, 'Keyed Aggregation'])),
  }),
);

const standIns = new WeakMap<OperatorSpec, { shown: string; real: string }>();

/** Notes Flink's name for an operator that the pictures call by a more telling one, such as its class. */
export function knownToFlinkAs(real: string, { name, operator }: Pick<JobNode, 'name' | 'operator'>): void {
  standIns.set(operator, { shown: name, real });
}

function windowName({ assigner }: OperatorSpec & { kind: 'window' }): string {
  if (assigner.kind === 'global') return 'GlobalWindows';
  const time = assigner.domain === 'event' ? 'EventTime' : 'ProcessingTime';
  const names = {
    tumbling: `Tumbling${time}`,
    sliding: `Sliding${time}`,
    session: `${time}Session`,
    dynamicSession: `Dynamic${time}Session`,
  };
  return `${names[assigner.kind]}Windows`;
}

export function flinkName({ name, operator }: Pick<JobNode, 'name' | 'operator'>, keyed: boolean | undefined): string {
  if (operator.kind === 'window' && /^(window|countWindow|join|coGroup)/.test(name)) return windowName(operator);
  const standIn = standIns.get(operator);
  if (standIn?.shown === name) return standIn.real;
  const usual = DEFAULT_NAMES.get(name);
  if (!usual) return name;
  if (operator.kind === 'broadcastProcess') return `Co-Process-Broadcast${keyed ? '-Keyed' : ''}`;
  if (operator.kind === 'coProcess') return keyed ? 'Co-Keyed-Process' : 'Co-Process';
  if (operator.kind.startsWith('co')) return `Co-${usual}`;
  return operator.kind === 'process' && keyed ? 'KeyedProcess' : usual;
}

/** The name of the task that begins at `head`. `chained` holds the nodes that run in that task. */
export function chainName(head: JobNode, chained: JobNode[]): string {
  const isSink = head.operator.kind === 'print' || head.operator.kind === 'sink';
  const own = (head.inputs.length === 0 ? 'Source: ' : isSink ? 'Sink: ' : '') + flinkName(head, head.keyed);
  const next = chained.filter(({ inputs }) => inputs[0]?.from === head.index).map((node) => chainName(node, chained));
  return next.length === 0 ? own : `${own} -> ${next.length === 1 ? next[0] : `(${next.join(', ')})`}`;
}
