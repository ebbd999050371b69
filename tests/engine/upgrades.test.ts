import { describe, expect, test } from 'vitest';
import { previewOf, trialOf } from '../../src/lib/workbench/interfere/preview';
import { runSketch } from '../../src/lib/runner/run-sketch';
import { job, play, RESTARTS, sketchOf } from './jobs';

const stop = { at: 2500, do: 'savepoint', stop: true };
const restart = (body, options, more = {}) => ({ at: 2800, do: 'restart', code: job(body, options), ...more });
const stopped = (body, options) => sketchOf(job(body, options), [1, 10, 100], { actions: [stop] });
const upgrade = (before, after, options) => play(trialOf(stopped(before, options), restart(after, options)));

const IN = "source().uid('in')";
const SUM = `${IN}.keyBy(() => 'k').sum(0)`;
const holding = (value, descriptor = '') => `${IN}.keyBy(() => 'k').map(new (class extends RichMapFunction {
  open() { const d = new ValueStateDescriptor('s'); ${descriptor}; this.s = this.getRuntimeContext().getState(d); }
  map(n) { const before = this.s.value(); this.s.update(${value}); return JSON.stringify(before); }
})()).uid('it').print();`;

describe('a refusal names the edit and the way round', () => {
  test.each([
    [`${IN}.filter(() => true).keyBy(() => 'k').sum(0).print();`, '"filter" was added'],
    [`${SUM};`, '"print" was removed'],
    [
      `${SUM}.print().slotSharingGroup('other');`,
      'no longer chained to its input, because of a different slot sharing',
    ],
    [`${SUM}.print().setParallelism(2);`, 'because of a different parallelism'],
    [`${SUM}.print().disableChaining();`, 'turns chaining off'],
    [`${SUM}.uid('sum').print();`, 'giving it one changed its id'],
    [`${SUM.replace("'in'", "'other'")}.print();`, "its uid 'in' was changed to 'other'. Put that uid back"],
    [`${IN}.print();`, 'that operator was removed'],
  ])('%s', (after, words) => {
    expect(upgrade(`${SUM}.print();`, after).problem.message).toContain(words);
  });

  test('the id that it names leads the state to the edited operator', () => {
    const edited = `${IN}.filter(() => true).keyBy(() => 'k').sum(0).uid('sum')`;
    const [call] = /setUidHash\("\w+"\)/.exec(upgrade(`${SUM}.print();`, `${edited}.print();`).problem.message);
    expect(upgrade(`${SUM}.print();`, `${edited}.${call}.print();`).lines.at(-1)).toBe('111');
  });

  test('setUidHash takes only an id', () => {
    expect(play(stopped(`${SUM}.setUidHash('sum');`)).problem.message).toContain('32 hexadecimal digits');
  });
});

describe('a TypeScript job has the types of its saved values', () => {
  test.each([
    ['n', 'String(n)', 'number was saved, and now it is string'],
    ['({ n })', '({ n: String(n) })', 'in the field n, number was saved'],
  ])('%s cannot become %s', (before, after, words) => {
    const { exit, problem } = upgrade(holding(before), holding(after));
    expect([exit, problem.message]).toEqual([1, expect.stringContaining(words)]);
  });

  test('an object may gain and lose fields', () => {
    expect(upgrade(holding('({ n, old: 1 })'), holding('({ n, more: true })')).lines.at(-1)).toBe('{"n":10,"old":1}');
  });

  test('a job that was not edited may mix types', () => {
    const mixed = holding('n > 10 ? String(n) : n');
    expect(upgrade(mixed, mixed)).toMatchObject({ exit: 0, lines: ['null', '1', '10'] });
  });

  test('restarts do not get a job past another type of key', () => {
    const options = { ...RESTARTS, 'execution.checkpointing.interval': '100 ms' };
    const { exit, failures } = upgrade(`${SUM}.uid('it');`, `${SUM.replace("'k'", '7')}.uid('it');`, options);
    expect([exit, failures]).toEqual([1, 11]);
  });
});

test('state that gains a TTL expires that long after the restore', () => {
  const withTtl = (ms) =>
    holding('n', `d.enableTimeToLive(StateTtlConfig.newBuilder(Duration.ofMillis(${ms})).build())`);
  expect([199, 201].map((ms) => upgrade(holding('n'), withTtl(ms)).lines.at(-1))).toEqual(['null', '10']);
});

describe('the preview of a restart', () => {
  const before = `${SUM}.print();`;
  const preview = (after, more) => {
    const trial = trialOf(stopped(before), restart(after, {}, more));
    const { verdict, rows } = previewOf(trial, runSketch(trial));
    return [verdict, ...rows.map(({ from, to, fate }) => `${from} ${fate} ${to}`)];
  };
  const SOURCE = '"events" restored "events"';

  test('shows which state goes to which operator', () => {
    expect(preview(`${SUM}.name('total').print();`)).toEqual(['starts', SOURCE, '"sum" restored "total"']);
  });

  test('shows what is left over, whether or not that stops the job', () => {
    expect(preview(`${IN}.print();`)).toEqual(['refused', SOURCE, '"sum" left-over null']);
    expect(preview(`${IN}.print();`, { allowNonRestoredState: true })[0]).toBe('starts');
  });

  test('warns where a generated id falls to another kind of operator', () => {
    expect(preview(`${IN}.rebalance().map((n) => n).print();`)).toEqual(['starts', SOURCE, '"sum" other-kind "map"']);
  });

  test('warns of a state that the edited code no longer asks for', () => {
    const unread = (after) => {
      const trial = trialOf(stopped(holding('n')), restart(after));
      return previewOf(trial, runSketch(trial)).rows.flatMap((row) => row.unread);
    };
    expect([unread(holding('n + 1')), unread(holding('n').replace("'s'", "'renamed'"))]).toEqual([[], ['s']]);
  });

  test('warns where sessions take over from fixed windows', () => {
    const windowed = (kind) => `${IN}.keyBy(() => 'k').window(${kind}(Duration.ofHours(1))).sum(0).uid('it');`;
    const trial = trialOf(
      stopped(windowed('TumblingEventTimeWindows.of')),
      restart(windowed('EventTimeSessionWindows.withGap')),
    );
    expect(previewOf(trial, runSketch(trial)).rows.at(-1).fate).toBe('other-windows');
  });

  test('tells of a failure after the start', () => {
    expect(preview(before.replace("'k'", '7'))[0]).toBe('fails');
  });
});
