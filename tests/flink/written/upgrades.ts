import type { Action } from '../../../src/lib/sketch';
import { assemble, type Draft } from '../jobs/assemble';
import { counting, READ, recovering, type Written } from './parts';

const SHORT = "env.fromSource(new InputSource('short'), WatermarkStrategy.noWatermarks(), 'short').uid('short')";
const LONG = `${READ}.map((e) => e.v).uid('long').print().uid('long-out');`;
const INPUTS = { events: counting('aaa', { from: 6500 }), short: counting('ab', { from: 300 }) };

/** Writes the steps of its life to a log. */
const NOTED = `const log = new ExternalLog('calls');
class Noted extends RichMapFunction {
  note(what) { log.append(what + ' ' + this.getRuntimeContext().getTaskInfo().getIndexOfThisSubtask()); }
  initializeState(context) {
    this.list = context.getOperatorStateStore().getListState(new ListStateDescriptor('seen'));
    this.note('open with ' + [...this.list.get()]);
  }
  map(e) { this.list.add(e.v); return e.v; }
  snapshotState() { this.note('snapshot'); }
  close() { this.note('close'); }
}`;

const checkpoint = (at: number): Action => ({ at, do: 'checkpoint' });
const TWO_CHECKPOINTS = [checkpoint(2500), checkpoint(3500)];
const CRASH: Action = { at: 4500, do: 'crash' };

function written(about: string, lines: string[], rest: Partial<Draft> = {}): Written {
  return { about, sketch: assemble({ options: recovering(), lines, inputs: INPUTS, ...rest }) };
}

/** The short branch has finished and gone when the job stops, and is then edited. */
function edited(about: string, before: string, after: string, options = recovering()): Written {
  const { code } = assemble({ options, lines: [NOTED, after, LONG], inputs: {} });
  const stop: Action = { at: 4500, do: 'savepoint', stop: true };
  const actions: Action[] = [
    ...(options['restart-strategy.type'] ? [checkpoint(2500)] : []),
    stop,
    { at: 5700, do: 'restart', code },
  ];
  return written(about, [NOTED, before, LONG], { options, actions });
}

const BRANCH = `${SHORT}.keyBy((e) => e.k).map(new Noted()).uid('noted').print('short').uid('out');`;

const HALF_KEYED = (call: string): string => `class Both extends CoProcessFunction {
  open() { this.last = this.getRuntimeContext().getState(new ValueStateDescriptor('last')); }
  processElement1(e, ctx, out) { ${call}; }
  processElement2(e, ctx, out) { out.collect(['second', this.last.value()]); }
}
${READ}.keyBy((e) => e.k).connect(${SHORT}).process(new Both()).print();`;
const ALTERNATING = { options: {}, inputs: { events: counting('ab'), short: counting('x', { from: 2500 }) } };

const passedByTheClock = (windows: string): Written =>
  written(
    'The first firing is set for the end of the window, which the clock has passed.',
    [
      `${READ}.keyBy((e) => e.k).window(${windows}).trigger(ContinuousProcessingTimeTrigger.of(Duration.ofMillis(20))).sum('v').print();`,
    ],
    { options: {}, inputs: { events: counting('aaba') }, clockStart: 1_700_000_000_000 },
  );

/** Tasks that finish early, edits between a savepoint and its restore, and how jobs are put together. */
export const upgradeCases: Record<string, Written> = {
  'finished-task-closes-after-a-checkpoint': written(
    'It takes one snapshot, closes, and is not opened again.',
    [NOTED, BRANCH, LONG],
    {
      actions: [...TWO_CHECKPOINTS, CRASH],
    },
  ),
  'finished-task-that-had-not-closed': written('It is restored and ends again.', [NOTED, BRANCH, LONG], {
    actions: [checkpoint(3500), CRASH],
  }),
  'finished-branch-gets-a-new-input': edited(
    'Nothing that runs may feed a finished task.',
    BRANCH,
    BRANCH.replace('.keyBy', ".union(env.fromData({ k: 'a', v: 9 }).uid('more')).keyBy"),
  ),
  'finished-branch-gets-a-new-reader': edited(
    'A new task behind a finished one starts, and gets no records.',
    BRANCH,
    BRANCH.replace('.print', ".rebalance().map(new Noted()).uid('new').rebalance().print").replace("'out'", "'other'"),
  ),
  'finished-branch-is-removed': edited('What has finished has no state left.', BRANCH, ''),
  'finished-branch-without-checkpointing': edited(
    'It closes at once, and the savepoint knows that.',
    BRANCH,
    BRANCH,
    {},
  ),
  'task-names-of-a-sink': written(
    'A sink is a writer and a committer.',
    [
      'class Named extends RichMapFunction { map() { return this.getRuntimeContext().getTaskInfo().getTaskName(); } }',
      `const names = ${READ}.map(new Named()).name('names');`,
      "names.print().name('shown'); names.sinkTo(new TransactionalLogSink('out')).name('log');",
      "names.map(new Named()).name('apart').slotSharingGroup('other').print('apart').name('too');",
    ],
    { options: {}, inputs: { events: counting('a') } },
  ),
  'sum-of-a-tuple-field-by-name': written(
    'f1 is the second part of a tuple.',
    [`${READ}.map((e) => [e.k, e.v]).keyBy((e) => e[0]).sum('f1').print();`],
    {
      options: {},
      inputs: { events: counting('aba') },
    },
  ),
  'keyed-connected-to-unkeyed': written(
    'The unkeyed side sees the state of the last key.',
    [HALF_KEYED('this.last.update(e.k); out.collect(e.k)')],
    ALTERNATING,
  ),
  'keyed-connected-to-unkeyed-sets-a-timer': written(
    'Timers need both sides keyed.',
    [HALF_KEYED('ctx.timerService().registerEventTimeTimer(5)')],
    ALTERNATING,
  ),
  'continuous-trigger-after-a-long-stop': written(
    'The firings that fell into the stop all come at the restart.',
    [
      `${READ}.keyBy((e) => e.k).window(TumblingProcessingTimeWindows.of(Duration.ofSeconds(4)))`,
      ".trigger(ContinuousProcessingTimeTrigger.of(Duration.ofSeconds(1))).sum('v').uid('window').print();",
    ],
    {
      options: {},
      inputs: { events: { records: [{ at: 400, value: { k: 'a', t: 0, v: 1 } }], bounded: false } },
      actions: [
        { at: 1500, do: 'savepoint', stop: true },
        { at: 5000, do: 'restart' },
      ],
      until: 9000,
    },
  ),
  'continuous-trigger-behind-the-clock': passedByTheClock('TumblingEventTimeWindows.of(Duration.ofMillis(100))'),
  'continuous-trigger-behind-the-clock-in-sessions': passedByTheClock(
    'EventTimeSessionWindows.withGap(Duration.ofMillis(50))',
  ),
};
