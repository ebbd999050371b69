import { describe, expect, it } from 'vitest';
import { captionOfStep } from '../../../src/lib/explain';
import { diagnose } from '../../../src/lib/explain/why';
import { feedsOf } from '../../../src/lib/views/io/feed';
import { Trace } from '../../../src/lib/trace';
import { job, run, source } from './jobs';

const SECONDS = source('Long', 'for (long n = 0; ; n++) { ctx.collect(n); Thread.sleep(1000); }');

const COUNTER = `static class Counter implements SourceFunction<Long>, ListCheckpointed<Long> {
  long next;
  public void run(SourceContext<Long> ctx) throws Exception { LOOP }
  public void cancel() {}
  public List<Long> snapshotState(long id, long time) { return List.of(next); }
  public void restoreState(List<Long> state) { next = state.get(0); }
}`;
const SUM = 'env.enableCheckpointing(250); env.addSource(new Counter()).keyBy(n -> 0).reduce(Long::sum).print();';

describe('a source that never ends', () => {
  it('runs for a minute, or to the stated time', () => {
    const { lines, outcome, exit } = run(job(`${SECONDS}.print();`));
    expect([lines.length, outcome.status, exit]).toEqual([61, 'until', 0]);
    expect(run(job(`${SECONDS}.print();`), { until: 2500 }).lines).toEqual(['0', '1', '2']);
  });

  it('keeps time inside a lambda', () => {
    const loop = `Stream.iterate(0, n -> n + 1).forEach(n -> {
      ctx.collect(System.currentTimeMillis());
      try { Thread.sleep(1500); } catch (Exception e) { System.out.println("caught"); } finally { ctx.collect(-1L); }
    });`;
    const { printed } = run(job(`${source('Long', loop)}.filter(t -> t >= 0).print();`), {
      until: 4000,
      clockStart: 0,
    });
    expect(printed.map(({ text, at }) => `${text} at ${at}`)).toEqual(['0 at 0', '1500 at 1500', '3000 at 3000']);
  });

  it.each([
    ['a loop', 'while (true) ctx.collect(1L);'],
    ['a lambda', 'Stream.generate(() -> 1L).forEach(ctx::collect);'],
  ])('is stopped if %s in it never waits', (_, loop) => {
    const { exit, problem } = run(job(`${source('Long', loop)}.print();`));
    expect(exit).toBe(3);
    expect(problem.message).toMatch(/never waited.*Thread\.sleep/);
  });

  it('ends well, but early, if it is very fast', () => {
    const fast = 'new DataGeneratorSource<>(n -> n, Long.MAX_VALUE, RateLimiterStrategy.perSecond(50_000), Types.LONG)';
    const { exit, printed } = run(job(`env.fromSource(${fast}, WatermarkStrategy.noWatermarks(), "n").print();`));
    expect([exit, printed.at(-1).at]).toEqual([0, 2000]);
  });

  it('may be an iterator that waits', () => {
    const slow = `static class Slow implements Iterator<Long>, java.io.Serializable {
      public boolean hasNext() { return true; }
      public Long next() {
        try { Thread.sleep(700); } catch (InterruptedException e) { throw new RuntimeException(e); }
        return System.currentTimeMillis();
      }
    }`;
    const code = job('env.fromCollection(new Slow(), Long.class).print();', slow);
    expect(run(code, { until: 2500, clockStart: 0 }).lines).toEqual(['700', '1400', '2100']);
  });

  it('is held up by a slow operator', () => {
    const slow =
      'env.fromSequence(1, Long.MAX_VALUE).rebalance().map(n -> { Thread.sleep(10_000); return n; }).print();';
    const { lines, exit } = run(job(slow));
    expect([exit, lines.length]).toEqual([0, 7]);
  });

  it('does not spin on a catch of everything when it is cancelled', () => {
    const stubborn = 'while (true) try { ctx.collect(1L); Thread.sleep(1000); } catch (Exception e) {}';
    const { outcome, lines } = run(job(`${source('Long', stubborn)}.print();`), {
      actions: [{ do: 'cancel', at: 1500 }],
    });
    expect([outcome.status, lines]).toEqual(['cancelled', ['1', '1']]);
  });
});

it('reads a clock that starts on a real day, unless the sketch sets it', () => {
  const code = job(`${source('String', 'ctx.collect(java.time.Instant.now().toString());')}.print();`);
  expect(run(code).lines).toEqual(['2025-01-01T00:00:00Z']);
  expect(run(code, { clockStart: 0 }).lines).toEqual(['1970-01-01T00:00:00Z']);
});

it('lets a short generator take longer than a minute', () => {
  const slow = 'new DataGeneratorSource<>(n -> n, 100, RateLimiterStrategy.perSecond(1), Types.LONG)';
  const { lines, outcome } = run(job(`env.fromSource(${slow}, WatermarkStrategy.noWatermarks(), "n").print();`));
  expect([lines.length, outcome.status]).toEqual([100, 'finished']);
});

describe('a crash loses and repeats nothing in the state', () => {
  const LOCKED = 'synchronized (ctx.getCheckpointLock()) { ctx.collect(next); Thread.sleep(300); next++; }';
  const NAP = 'try { Thread.sleep(300); } catch (InterruptedException e) { throw new RuntimeException(e); }';
  it.each([
    ['sleeps with the lock held', `while (next < 10) ${LOCKED}`, []],
    [
      'waits for a slow operator',
      'while (next < 10) synchronized (ctx.getCheckpointLock()) { ctx.collect(next); next++; }',
      [{ do: 'slow', at: 0, operator: 'reduce', ms: 300 }],
    ],
    ['runs ahead in a lambda', `LongStream.range(next, 10).forEach(n -> { ctx.collect(n); next++; ${NAP} });`, []],
  ])('of a source that %s', (_, loop, slow) => {
    for (const at of [400, 1000, 1700, 2600]) {
      const { lines, failures } = run(job(SUM, COUNTER.replace('LOOP', loop)), {
        actions: [...slow, { do: 'crash', at }],
      });
      expect([failures, lines.at(-1)]).toEqual([1, '45']);
    }
  });

  it('and checkpoints get in between two turns with the lock', () => {
    const code = job(SUM, COUNTER.replace('LOOP', `while (next < 10) ${LOCKED}`));
    expect(run(code, { actions: [{ do: 'crash', at: 2000 }] }).lines.length).toBeLessThanOrEqual(11);
  });

  it('of a generator that is rescaled', () => {
    const numbers = 'new DataGeneratorSource<>(n -> n, 20, RateLimiterStrategy.perSecond(4), Types.LONG)';
    const code = job(
      `env.setParallelism(2); env.fromSource(${numbers}, WatermarkStrategy.noWatermarks(), "n").print();`,
    );
    for (const parallelism of [1, 3]) {
      const actions = [
        { do: 'savepoint', at: 2200, stop: true },
        { do: 'restart', at: 3000, parallelism },
      ];
      const seen = run(code, { actions }).printed.map(({ content }) => Number(content));
      expect(seen.sort((a, b) => a - b)).toEqual([...Array(20).keys()]);
    }
  });
});

it('lists the records of a source in the Input view, those after a restart too', () => {
  const sketch = { until: 4500, actions: [{ do: 'crash', at: 1500 }] };
  const { trace, lines } = run(job(`env.enableCheckpointing(1000); ${SECONDS}.print();`), sketch, { trace: true });
  const [feed] = feedsOf(new Trace(trace), {});
  expect(lines.slice(0, 4)).toEqual(['0', '1', '0', '1']);
  expect(feed.records.map(({ value }) => String(value))).toEqual(lines);
});

it('explains a source function by its code, as it has no read position and no strategy', () => {
  const loop =
    'for (long n = 0; ; n++) { ctx.collectWithTimestamp(n, n * 1000); ctx.markAsTemporarilyIdle(); Thread.sleep(1000); ctx.collectWithTimestamp(n, n); Thread.sleep(1000); }';
  const window = '.keyBy(n -> 1).window(TumblingEventTimeWindows.of(Duration.ofSeconds(2))).sum(0).print();';
  const code = job(`env.enableCheckpointing(1000); ${source('Long', loop)}${window}`);
  const trace = new Trace(run(code, { until: 5500 }, { trace: true }).trace);
  const first = (kind) => captionOfStep(trace, trace.stepsOf(kind)[0]);
  expect(first('snapshot')).toContain('has no state to save');
  expect(first('status')).toContain('as its own code says');
  expect(diagnose(trace)[0].mend).toContain('ctx.emitWatermark');
});
