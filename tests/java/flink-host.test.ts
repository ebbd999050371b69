import { beforeAll, describe, expect, test } from 'vitest';
import { formatValue } from '../../src/lib/data/format';
import { loadJava } from '../../src/lib/runner/java/node';
import { runSketch } from '../../src/lib/runner/run-sketch';
import { Trace } from '../../src/lib/trace';

beforeAll(loadJava);

/** The body begins on line 4. */
const job = (body, members = '') => `public class Job {
  public static void main(String[] args) throws Exception {
    StreamExecutionEnvironment env = StreamExecutionEnvironment.getExecutionEnvironment();
${body}
  }
${members}
}`;

function run(code, more = {}, options = {}) {
  const log = [];
  const sketch = { format: 2, language: 'java', code, inputs: {}, ...more };
  const result = runSketch(sketch, { onLog: (text) => log.push(text), ...options });
  return {
    ...result,
    log,
    lines: result.printed.map(({ text }) => text),
    trace: result.trace && new Trace(result.trace),
  };
}

const socket = (...values) => ({ inputs: { 7777: { records: values.map((value) => ({ value })) } } });

describe('main', () => {
  test('gets its arguments and zone, and writes errors to the log', () => {
    const code = job(`System.out.println(args[1] + " " + java.time.ZoneId.systemDefault());
      System.err.println("note");
      env.fromData(1).printToErr("e");
      env.execute();`);
    expect(run(code, { args: ['a', 'b'], zone: 'Asia/Shanghai' })).toMatchObject({
      exit: 0,
      lines: ['b Asia/Shanghai'],
      log: ['note', 'e> 1'],
    });
  });

  test('is told when it never starts its job', () => {
    const { exit, problem } = run(job('env.fromData(1).print();'));
    expect([exit, problem.message]).toEqual([0, expect.stringContaining('env.execute()')]);
  });

  test('fails the run with an exception of its own after the job', () => {
    const { exit, problem, lines } = run(job('env.fromData(1).print();\nenv.execute();\nInteger.parseInt("x");'));
    expect({ exit, lines, line: problem.line }).toEqual({ exit: 1, lines: ['1'], line: 6 });
    expect(problem.message).toMatch(/^NumberFormatException/);
  });

  test('can sleep beside its job, and cancel it', () => {
    const code = job(`env.socketTextStream("localhost", 7777).print();
      org.apache.flink.core.execution.JobClient client = env.executeAsync();
      Thread.sleep(2500);
      System.out.println("enough");
      client.cancel();`);
    expect(run(code, socket('a', 'b', 'c'))).toMatchObject({
      exit: 0,
      lines: ['a', 'b', 'enough'],
      outcome: { status: 'cancelled' },
    });
  });

  test('does not go on while the job still runs at the end', () => {
    const code = job('env.socketTextStream("localhost", 7777).print();\nenv.execute();\nSystem.out.println("over");');
    expect(run(code, { ...socket('a', 'b'), until: 1500 }).lines).toEqual(['a']);
  });
});

describe('what ends a run', () => {
  test('what is not simulated ends it at once, whatever the job catches or restarts', () => {
    const code = job(`env.enableCheckpointing(1000);
      env.fromData(1).map(n -> { try { new Thread().start(); } catch (Throwable e) {} return n; }).print();
      try { env.execute(); } catch (Exception e) { System.out.println("caught"); }`);
    expect(run(code)).toMatchObject({
      exit: 1,
      failures: 1,
      lines: [],
      problem: { line: 5, message: expect.stringContaining('Thread.start()') },
    });
  });

  test('a batch is refused', () => {
    const code = job('env.setRuntimeMode(RuntimeExecutionMode.AUTOMATIC);\nenv.fromData(1).print();\nenv.execute();');
    expect(run(code)).toMatchObject({ exit: 2, problem: { line: 6, message: expect.stringContaining('as a batch') } });
  });

  test('an objection comes with how to fix it', () => {
    const { problem } = run(job('env.fromData("a").map(s -> Tuple2.of(s, 1)).print();'));
    expect(problem.message).toMatch(/^InvalidTypesException: .*'Tuple2'.*\.returns\(/);
  });

  test.each([
    ['main', 'while (true) System.out.println("x");'],
    ['a function', 'env.fromData(1).filter(n -> { while (true) System.out.println(n); }).print(); env.execute();'],
    [
      'a collector',
      'env.fromData(1).flatMap((Integer n, Collector<Integer> out) -> { while (true) try { out.collect(n); } catch (Throwable e) {} }).returns(Types.INT); env.execute();',
    ],
  ])('a flood from %s is stopped at its line', (_, body) => {
    expect(run(job(body), {}, { trace: false })).toMatchObject({ exit: 3, problem: { kind: 'limit', line: 4 } });
  });

  test('endless recursion is a StackOverflowError', () => {
    const { exit, problem } = run(
      job(
        'env.fromData(1).map(n -> down(n)).print(); env.execute();',
        'static int down(int n) { return down(n + 1); }',
      ),
    );
    expect([exit, problem.line, problem.message]).toEqual([1, 6, expect.stringContaining('StackOverflowError')]);
  });

  test('a call that hangs is named, at its method', () => {
    const code = job(
      'env.fromData(1).map(new Stuck()).print(); env.execute();',
      'static class Stuck implements MapFunction<Integer, Integer> {\npublic Integer map(Integer n) { System.err.println("here"); return n; } }',
    );
    let [latest, hungCall] = [0, 0];
    run(code, {}, { onCall: (call) => (latest = call), onLog: () => (hungCall = latest), trace: false });
    const { problem } = run(code, {}, { hungCall, trace: false });
    expect(problem).toMatchObject({ line: 7, message: expect.stringContaining('map() of "map" did not return') });
    expect(run(code, {}, { hungCall: 0 }).problem.message).toContain('main() did not return');
  });

  test('a key that only its identity could match is refused', () => {
    const code = job('env.fromData(1).keyBy(n -> new Key()).print(); env.execute();', 'static class Key {}');
    expect(run(code).problem.message).toContain('Key is used as a key, but lacks equals()');
  });
});

test('a sleep in a function holds up the records behind it', () => {
  const code = job(
    'env.fromData(1, 2, 3).map(n -> { Thread.sleep(1000); return n; }).rebalance().map(n -> n + "@" + System.currentTimeMillis()).print(); env.execute();',
  );
  expect(run(code, { clockStart: 0 }).lines).toEqual(['1@1000', '2@2000', '3@3000']);
});

test('async requests that a checkpoint holds are made again after a crash', () => {
  const code = job(`env.enableCheckpointing(100000);
    AsyncDataStream.orderedWait(env.socketTextStream("localhost", 7777), (String s, ResultFuture<String> result) ->
      CompletableFuture.runAsync(() -> { try { Thread.sleep(5000); } catch (Exception e) {} result.complete(List.of(s)); }), 9, TimeUnit.SECONDS).returns(Types.STRING).print();
    env.execute();`);
  const actions = [
    { at: 1500, do: 'checkpoint' },
    { at: 1600, do: 'crash' },
  ];
  expect(run(code, { ...socket('a'), actions })).toMatchObject({ exit: 0, failures: 1, lines: ['a'] });
});

describe('a restart with new code', () => {
  const counting = (fields, text) =>
    job(
      'env.socketTextStream("localhost", 7777).uid("in").keyBy(s -> new Id(s)).map(new Count()).uid("count").print(); env.execute();',
      `public record Id(String name) {}
      public enum Level { LOW }
      public static class Total { public Level level = Level.LOW; ${fields} }
      static class Count extends RichMapFunction<String, String> {
        public String map(String s) throws Exception {
          ValueState<Total> state = getRuntimeContext().getState(new ValueStateDescriptor<>("total", Total.class));
          if (state.value() == null) state.update(new Total());
          Total total = state.value();
          total.n++;
          return ${text};
        }
      }`,
    );
  const restartedWith = (code) =>
    run(counting('public int n;', '"old " + total.n'), {
      ...socket('a', 'a', 'a'),
      actions: [
        { at: 2200, do: 'savepoint', stop: true },
        { at: 2500, do: 'restart', code },
      ],
    });

  test('finds the keys and objects that the old classes saved', () => {
    const code = counting(
      'public String added; public int n;',
      '"new " + total.n + " " + total.added + " " + (total.level == Level.LOW)',
    );
    expect(restartedWith(code).lines).toEqual(['old 1', 'old 2', 'new 3 null true']);
  });

  test('fails if a field has changed its type', () => {
    expect(restartedWith(counting('public long n;', '""')).problem.message).toMatch(
      /^StateMigrationException.*field n/,
    );
  });

  test('is refused at the line of a mistake', () => {
    expect(restartedWith(job('int n = "x";'))).toMatchObject({ exit: 1, problem: { line: 4 } });
  });
});

describe('the trace', () => {
  const code = job(
    `env.fromData(new Event())
      .keyBy(e -> Tuple2.of(e.user, 7L), Types.TUPLE(Types.STRING, Types.LONG))
      .process(new Keep())
      .print();
    env.execute();`,
    `public static class Event { public String user = "ann"; public long id = Long.MAX_VALUE; public double level = 1; public char grade = 'A'; public int[] marks = {1, 2}; }
    static class Keep extends KeyedProcessFunction<Tuple2<String, Long>, Event, Tuple2<String, Double>> {
      Map<String, Integer> seen = new HashMap<>();
      ValueState<List<Float>> state;
      public void processElement(Event e, Context ctx, Collector<Tuple2<String, Double>> out) throws Exception {
        state = getRuntimeContext().getState(new ValueStateDescriptor<>("s", Types.LIST(Types.FLOAT)));
        state.update(List.of(0.1f, 2f));
        seen.put(e.user, 1);
        out.collect(Tuple2.of(e.user, 2.0));
      }
    }`,
  );

  test('shows values as their author knows them', () => {
    const { trace } = run(code);
    expect(formatValue(trace.facts('read')[0].value)).toBe(
      'Event{user=ann, id=9223372036854775807, level=1.0, grade=A, marks=[1, 2]}',
    );
    expect(formatValue(trace.key(0))).toBe('(ann,7)');
    expect(formatValue(trace.facts('state-set')[0].value)).toBe('[0.1, 2.0]');
    expect(formatValue(trace.facts('emitted')[0].value)).toBe('(ann,2.0)');
    expect(trace.facts('field-changed').map(({ entry }) => formatValue(entry))).toEqual([
      '(seen,{})',
      '(seen,{ann=1})',
    ]);
  });

  test('knows the line of each operator and step', () => {
    const { trace } = run(code);
    expect(trace.operators.map(({ line }) => line)).toEqual([4, 6, 7]);
    expect([trace.facts('state-set')[0].line, trace.facts('emitted')[0].line]).toEqual([16, 18]);
  });
});
