import { describe, expect, it } from 'vitest';
import { readData } from './read';
import { starterJob } from './starter';

const T = Date.UTC(2024, 0, 15, 9, 0, 1);
const AT = '2024-01-15 09:00:01';

function values(lines, options) {
  const { input, questions, badRows } = readData(lines.join('\n'), options);
  expect({ questions, badRows }).toEqual({ questions: [], badRows: [] });
  return input.records.map(({ value }) => value);
}
const cells = (lines, options) => values(lines, options).map(Object.values);
const messages = (lines) => cells(lines).map((row) => row.at(-1));
const notes = (lines, options) => readData(lines.join('\n'), options).notes.join('\n');
const json = (...records) => records.map((record) => JSON.stringify(record));

describe('application logs', () => {
  it.each([
    ['log4j', `${AT},123 INFO  shop.Cart - `],
    ['logback', '09:00:01.123 [Window [a] -> Sink (1/2)#0] WARN shop.Cart - '],
    ['Flink', `${AT},123 INFO  org.apache.flink.Task    [] - `],
    ['Spring Boot', '2024-01-15T09:00:01.123+08:00  INFO 12 --- [   main] s.Cart   : '],
    ['Kafka', `[${AT},123] INFO `],
    ['a logger with no time', '[main] INFO shop.Cart - '],
    ['syslog', '<34>Jan  5 09:00:01 gate sshd[7]: '],
    ['RFC 5424', '<34>1 2024-01-15T09:00:01Z gate sshd 7 - [origin a="b c"] '],
  ])('keeps the messages of %s whole', (_, head) => {
    const written = ['Sizes are [1, 2]  and "x y", too', 'Paid for it', 'Cart is [empty'];
    expect(messages(written.map((message) => head + message))).toEqual(written);
  });

  it('gives a long stack trace to the entry above', () => {
    const trace = [
      'java.io.IOException: no',
      ...Array(400).fill('\tat a.B.c(B.java:1)'),
      'Caused by: x',
      '\t... 3 more',
    ];
    const log = [`${AT} ERROR a.B - Failed`, ...trace, `${AT} INFO a.B - Up again`];
    expect(messages(log)).toEqual([['Failed', ...trace].join('\n'), 'Up again']);
    const barred = [`${AT} | INFO | up`, `${AT} | ERROR | down`, trace[0], trace[1], `${AT} | INFO | up`];
    expect(messages(barred)[1]).toBe('down\njava.io.IOException: no\nat a.B.c(B.java:1)');
  });

  it('keeps messages of many lines, colons in sentences, and traces below lines with no level', () => {
    const query = 'Query\nselect a\nfrom b\nwhere c\ngroup by d\nlimit e';
    expect(messages([`${AT} INFO a.B - ${query}`, `${AT} INFO a.B - Done`])).toEqual([query, 'Done']);
    expect(messages([`${AT} INFO Link up: yes`, `${AT} WARN Link lost: no route`])[0]).toBe('Link up: yes');
    expect(messages([`${AT} u1 failed`, '\tat a.B.c(B.java:1)', `${AT} u2 left`, `${AT} u3 left`])[0]).toBe(
      'failed\n\tat a.B.c(B.java:1)',
    );
  });

  it('drops the colours of a terminal', () => {
    expect(cells([`${AT} \x1b[32mINFO\x1b[0m a.B - Up now`])).toEqual([[T, 'INFO', 'a.B', '-', 'Up now']]);
  });

  it('names an impossible time, and does not take it for part of a message', () => {
    const log = `${AT} INFO a.B - one\n2024-13-45 09:00:01 INFO a.B - two words\n${AT} INFO a.B - three`;
    expect(readData(log).badRows.map(({ line }) => line)).toEqual([2]);
  });

  it('keeps the columns of lines that are a table, but not the words of a sentence', () => {
    expect(cells([`${AT} INFO a.B - u1 in 200`, `${AT} INFO a.B - u2 out 404`])[1]).toEqual([
      T,
      'INFO',
      'a.B',
      '-',
      'u2',
      'out',
      404,
    ]);
    expect(messages([`${AT} INFO a.B - Took 5 ms`, `${AT} INFO a.B - Took 7 ms`])).toEqual(['Took 5 ms', 'Took 7 ms']);
  });

  it('does not take lines of words above a table for its title', () => {
    expect(values(['a b', 'c d', 'e f', 'k,1,1', 'k,2,2', 'k,3,3', 'k,4,4'])).toHaveLength(7);
  });
});

describe('print()', () => {
  it.each([
    ['3> (a,1)', { f0: 'a', f1: 1 }],
    ['(a,(b,2))', { f0: 'a', f1: '(b,2)' }],
    ['-U[a,b, 1, null]', { kind: '-U', f0: 'a,b', f1: 1, f2: 'null' }],
    ['late:12> {"n":1}', { n: 1, sink: 'late' }],
    [`out> Visit{user='a, b=c', time=${AT}.0}`, { user: 'a, b=c', time: T, sink: 'out' }],
    ['1> Visit(user=a, b, n=2)', { user: 'a, b', n: 2 }],
    ['Visit[user=a, ok=true]', { user: 'a', ok: true }],
    ['2> a,1', { column1: 'a', column2: 1 }],
    ['2> 1.5', 1.5],
    ['in> a,1', { column1: 'a', column2: 1, sink: 'in' }],
    ['2> plain words', 'plain words'],
  ])('reads %s', (line, record) => expect(values([line, line])).toEqual([record, record]));

  it('leaves out what else is in the console, and says so', () => {
    const lines = [
      'SLF4J: No providers',
      `${AT},123 WARN a.B - odd`,
      '\tat a.B.c(B.java:1)',
      '1> (a,1)',
      'Process finished with exit code 0',
    ];
    expect(readData(lines.join('\n')).lines).toEqual([4]);
    expect(notes(lines)).toContain('SLF4J');
  });

  it('keeps the commas and brackets of a counted word', () => {
    const words = ['a', 'yes,', 'b', '(so', ':)', 'x, y', 'c'];
    expect(values(words.map((word) => `1> (${word},1)`))).toEqual(words.map((f0) => ({ f0, f1: 1 })));
  });

  it('does not take a chat for it', () => expect(values(['ann> hi', 'bo> yes'])).toEqual(['ann> hi', 'bo> yes']));
});

describe('Kafka', () => {
  it.each([
    ['k\t{"n":1}', { n: 1, key: 'k' }],
    ['k:{"key":1}', { key: 1, _key: 'k' }],
    ['{"id":7}\t{"n":1}', { n: 1, key: { id: 7 } }],
    [`CreateTime:${T}\t{"n":1}`, { n: 1, timestamp: T }],
    [`LogAppendTime:${T}|null|{"n":1}`, { n: 1, timestamp: T, key: null }],
    [
      'Partition:2\tOffset:5\th:1\tk\tsome words',
      { value: 'some words', partition: 2, offset: 5, headers: 'h:1', key: 'k' },
    ],
  ])('reads %s', (line, record) => {
    expect(values([line, line, '^CProcessed a total of 2 messages'])).toEqual([record, record]);
  });

  it('leaves out the warnings of the consumer', () => {
    expect(values([`[${AT},123] WARN [Consumer id=c] Slow`, '{"n":1}', '{"n":2}'])).toEqual([{ n: 1 }, { n: 2 }]);
  });

  it('keeps a table that has a column of JSON', () => {
    expect(values(['id\tdoc', ...Array(3).fill('a\t{"n":1}')])[0]).toEqual({ id: 'a', doc: '{"n":1}' });
  });

  it.each([
    [['{"op":"d"}', 'null']],
    [['k\t{"op":"d"}', 'k\tnull']],
    [json({ schema: {}, payload: { op: 'd' } }, { schema: null, payload: null })],
  ])('leaves out the tombstone in %j, and says so', (lines) => {
    expect(values(lines)).toHaveLength(1);
    expect(notes(lines)).toMatch(/1 tombstone.*line 2/);
  });

  it('takes one message of Canal for one record', () => {
    const message = { data: [{ id: '1' }, { id: '2' }], database: 'd', table: 't', type: 'UPDATE', ts: T };
    expect(values(json(message))).toEqual([message]);
  });
});

describe('the time column', () => {
  it('may be nested, and is changed in its place', () => {
    const lines = json({ k: 'a', meta: { at: AT } }, { k: 'b', meta: { at: AT } });
    expect(values(lines)[1]).toEqual({ k: 'b', meta: { at: T } });
    const { input, columns, time } = readData(lines.join('\n'));
    expect(starterJob('in', input, columns[time.column].path)).toContain('row.meta.at');
    expect(values(json({ a: { b: T / 1000 } }), { time: 'a.b' })).toEqual([{ a: { b: T } }]);
  });

  it('is the time of the change in an envelope of Debezium', () => {
    const lines = json({ payload: { ts_ms: T + 9, source: { ts_ms: T } } });
    expect(notes(lines)).toContain('payload.source.ts_ms was chosen over payload.ts_ms');
  });

  it('is not a nested field that some records lack', () => {
    const records = [{ after: { at: AT } }, { after: { at: AT } }, { after: null }];
    expect(values(json(...records))).toEqual(records);
  });

  it('is not chosen in silence', () => {
    expect(notes(['start_time,end_time', `${AT},${AT}`])).toContain('start_time was chosen over end_time');
    expect(notes(['load_time,seen_at', `${T},${T}`])).toContain('seen_at was chosen over load_time');
  });

  it('is never a date of birth, unless told', () => {
    const lines = ['name,dateOfBirth', 'a,1970-01-02'];
    expect(values(lines)[0].dateOfBirth).toBe('1970-01-02');
    expect(notes(lines)).toContain('date of birth');
    expect(values(lines, { time: 'dateOfBirth' })[0].dateOfBirth).toBe(86_400_000);
  });
});

describe('cells', () => {
  it('keep the spaces inside quotes, and no others', () => {
    expect(cells(['name,note,n', '" a ""b"" ", c ," 1 "', ' d , " e ",2'])).toEqual([
      [' a "b" ', 'c', 1],
      ['d', ' e ', 2],
    ]);
  });

  it('of money are pointed out, and become numbers on request', () => {
    const lines = ['item;price', 'a;$12.50', 'b;($1,200.00)', 'c;-$3', 'd;4 €'];
    expect(values(lines)[0].price).toBe('$12.50');
    expect(notes(lines)).toMatch(/can be read as numbers[^]*mixes currencies \(\$, €\)/);
    expect(values(lines, { types: [['price', 'number']] }).map(({ price }) => price)).toEqual([12.5, -1200, -3, 4]);
  });
});
