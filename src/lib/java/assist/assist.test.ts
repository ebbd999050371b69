import { describe, expect, it } from 'vitest';
import { loadTranslator } from '../node';
import { completeAt, hoverAt } from '.';

const { analyse, translate } = await loadTranslator();

/** `‸` marks the caret. */
const job = (statements, members = '') => `package demo;

import org.apache.flink.streaming.api.datastream.DataStream;
import org.apache.flink.streaming.api.environment.StreamExecutionEnvironment;

public class Job {
  /** The {@code highest} level. */
  static class Reading { public String gauge; long level; }
  static int limit = 3;
  int ofObject;

  public static void main(String[] args) throws Exception {
    StreamExecutionEnvironment env = StreamExecutionEnvironment.getExecutionEnvironment();
    DataStream<Reading> readings = env.fromData(new Reading());
    ${statements}
    int later = 1;
    env.execute();
  }
  ${members}
}`;

const split = (marked) => [marked.replace('‸', ''), marked.indexOf('‸')];
const complete = (marked) => completeAt(analyse, ...split(marked));
const names = (marked) => complete(marked).items.map(({ name }) => name);
const hover = (marked) => hoverAt(analyse(split(marked)[0]), split(marked)[1]);

function accept(marked, name, body = '') {
  const [code, caret] = split(marked);
  const { start, items } = complete(marked);
  const { text, after = '', addImport = { at: 0, text: '' } } = items.find((item) => item.name === name);
  const head = code.slice(0, addImport.at) + addImport.text + code.slice(addImport.at, start);
  return head + text + body + after + code.slice(caret);
}

const errors = (code) => translate(code).diagnostics.filter(({ severity }) => severity === 'error');

describe('completion', () => {
  it.each([
    ['readings.‸', 'keyBy', 'window'],
    ['readings.keyBy(r -> r.gauge).wi‸', 'window', 'gauge'],
    ['readings.keyBy(r -> r.‸)', 'gauge', 'keyBy'],
    ['readings.keyBy(r -> r.‸', 'gauge', 'keyBy'],
    ['readings.filter(r -> r.gauge.‸ && true).print();', 'startsWith', 'valueOf'],
    ['readings.map(r -> { return r.le‸ });', 'level', 'keyBy'],
    ['readings\n.‸\n.print();', 'map', 'level'],
    ['readings.ma‸p(r -> 1);', 'map', 'level'],
    ['readings.map(Reading::‸);', 'toString', 'level'],
    ['long n = Long.‸', 'parseLong', 'longValue'],
    ['java.util.Map.‸', 'Entry', 'get'],
    ['args.‸', 'length', 'keyBy'],
    ['rea‸', 'readings', 'later'],
    ['// A sentence.\nrea‸', 'readings', 'later'],
    ['System.out.println(1 + li‸);', 'limit', 'ofObject'],
    ['if (rea‸) {}', 'readings', 'later'],
    ['Object o = new Arr‸', 'ArrayList', 'readings'],
    ['DataStream<Tup‸> pairs = null;', 'Tuple2', 'later'],
    ['DataStream<Tup‸>', 'Tuple2', 'later'],
    ['Tup‸ pair = null;', 'Tuple2', 'later'],
  ])('in %j has %s and not %s', (statements, wanted, unwanted) => {
    const found = names(job(statements));
    expect(found).toContain(wanted);
    expect(found).not.toContain(unwanted);
  });

  it.each(['// readings.‸', '"readings.‸";', '/* a\nreadings.‸ */', 'double d = 1‸', 'double d = 1.‸'])(
    'is silent in %j',
    (statements) => expect(names(job(statements))).toEqual([]),
  );

  it('shows members with their type arguments, and the older ones last', () => {
    const { items } = complete(job('readings.‸'));
    expect(items.find(({ name }) => name === 'filter')).toMatchObject({
      parameters: '(FilterFunction<Reading>)',
      detail: 'SingleOutputStreamOperator<Reading>',
    });
    const [byPosition, bySelector] = ['(int...)', '(KeySelector<Reading, K>)'].map((wanted) =>
      items.find(({ name, parameters }) => name === 'keyBy' && parameters === wanted),
    );
    expect([byPosition.isOld, byPosition.rank > bySelector.rank]).toEqual([true, true]);
  });

  it('imports a class into the file that it is picked in, and only once', () => {
    const code = accept(`${job('')}\npackage other;\nclass Second { Dura‸ wait; }`, 'Duration');
    expect(code).toContain('package other;\n\nimport java.time.Duration;\nclass Second { Duration wait; }');
    expect(accept(job('Dura‸ wait;'), 'Duration')).toContain('Environment;\nimport java.time.Duration;\n');
    expect(accept(job('DataStr‸'), 'DataStream')).toBe(job('DataStream'));
    expect(accept('import java.ti‸;', 'java.time.Duration')).toBe('import java.time.Duration;');
  });

  it('writes a method that compiles', () => {
    const marked = job('', 'static class F extends KeyedProcessFunction<String, Reading, Long> {\n  proc‸\n}');
    const code = accept(marked, 'processElement', 'collector.collect(reading.level + context.timestamp());');
    expect([errors(split(marked)[0]).length > 0, errors(code)]).toEqual([true, []]);
  });

  it('answers wherever the text is cut off', () => {
    const code = job('readings.keyBy(r -> r.gauge).map(r -> "a" + r.level).print();');
    for (let end = 0; end < code.length; end += 37)
      expect(code.slice(completeAt(analyse, code.slice(0, end), end).start, end)).toMatch(/^[\w.]*$/);
  });
});

describe('hover', () => {
  it.each([
    ['readings.fil‸ter(r -> true);', 'SingleOutputStreamOperator<Reading> DataStream.filter(FilterFunction<Reading>)'],
    ['readings.filter(r -> ‸r.level > 1);', 'Reading r'],
    ['readings.filter(r -> r.le‸vel > 1);', 'long Reading.level'],
    ['var li‸st = java.util.List.of(1L);', 'List<Long> list'],
    ['Data‸Stream<String> lines;', 'class org.apache.flink.streaming.api.datastream.DataStream<T>'],
    ['new String‸Builder(3);', 'new StringBuilder(int)'],
  ])('in %j is %s', (statements, signature) => expect(hover(job(statements)).signature).toBe(signature));

  it("has the job's own comment, or says where the API has one", () => {
    expect(hover(job('Read‸ing r;')).documentation).toEqual({ comment: 'The highest level.' });
    const { classes, member } = hover(job('readings.keyBy(r -> r.gauge).pr‸int();')).documentation;
    expect([classes.slice(0, 2), member]).toEqual([['KeyedStream', 'DataStream'], 'print']);
  });
});
