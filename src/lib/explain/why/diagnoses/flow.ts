import { whyText } from '../../../messages';
import type { Frame, OperatorInfo } from '../../../trace';
import { quoted, whatValue, whichOperator } from '../../names';
import { stated } from '../statement';
import { stepsAt, type Check, type Diagnosis } from './diagnosis';

const { diagnoses: text } = whyText;

const isOutput = ({ kind }: OperatorInfo): boolean => kind === 'print' || kind === 'sink';

export const checkSideOutputs: Check = ({ trace, operators }) =>
  operators.flatMap((operator) => {
    const edges = operators.flatMap(({ inputs }) => inputs).filter(({ from }) => from === operator.index);
    const isRead = trace.sideOutputs.map((name) => edges.some(({ sideOutput }) => sideOutput === name));
    const outputs = trace.columns.subject;
    const step = stepsAt(trace, operator, 'emitted').find((step) => outputs[step] >= 0 && !isRead[outputs[step]]);
    if (step === undefined) return [];
    const { title, mend } = text['side-output'];
    const line = trace.columns.line[step] || operator.line;
    return [
      {
        cause: 'side-output',
        level: 'note',
        title: title(quoted(trace.sideOutputs[outputs[step]])),
        evidence: [stated(trace, step)],
        mend,
        line,
      },
    ];
  });

function deadEnd({ trace }: Frame, operator: OperatorInfo): Diagnosis[] {
  const records = stepsAt(trace, operator, 'received');
  const passedOn =
    stepsAt(trace, operator, 'emitted').length > 0 ||
    (operator.kind === 'filter' && stepsAt(trace, operator, 'filtered').length < records.length);
  if (isOutput(operator) || records.length === 0 || passedOn) return [];
  if (operator.window && stepsAt(trace, operator, 'window-fired').length === 0) return [];
  const { title, first, mend } = text['dead-end'];
  const { kind, window, line } = operator;
  const advice =
    kind === 'filter' || kind === 'intervalJoin'
      ? mend[kind]
      : /join/i.test(window?.windowFunction ?? '')
        ? mend.join
        : mend.function;
  const evidence = [stated(trace, records[0], first(whatValue(trace.fact<'received'>(records[0]).value, 80)))];
  return [
    {
      cause: 'dead-end',
      level: 'problem',
      title: title(whichOperator(trace, operator.index), records.length),
      evidence,
      mend: advice,
      line,
    },
  ];
}

/** For a job from which nothing at all comes out, when no other check knows why: where the records stop. */
export const checkFlow: Check = (end) => {
  const { trace, operators } = end;
  const outputs = operators.filter(isOutput);
  if (trace.operators.some((operator) => isOutput(operator) && stepsAt(trace, operator, 'received').length > 0))
    return [];
  // A Java function may print by itself.
  if (trace.stepsOf('printed').length > 0) return [];
  const plain = (cause: 'no-sink' | 'no-input', line: number): Diagnosis[] => [
    { cause, level: 'problem', ...text[cause], evidence: [stated(trace, end.step)], line },
  ];
  if (outputs.length === 0) return plain('no-sink', operators.at(-1)!.line);
  if (trace.stepsOf('read').length === 0) return plain('no-input', operators[0].line);
  return operators.flatMap((operator) => deadEnd(end, operator));
};
