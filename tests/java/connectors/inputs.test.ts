import { describe, expect, it } from 'vitest';
import { input, job, run } from './jobs';

const SOCKET = 'env.socketTextStream("localhost", 7777)';

describe('names', () => {
  it('need not match for one input and one source', () => {
    const { lines, awaited } = run(job(`${SOCKET}.print();`), { inputs: { words: input('a', { b: 1 }) } });
    expect([lines, awaited]).toEqual([['a', '{"b":1}'], []]);
  });

  it('leave out an input that main reads itself', () => {
    const code = job(
      `System.out.println(ParameterTool.fromPropertiesFile("job.properties").get("a")); ${SOCKET}.print();`,
    );
    const settings = { 'job.properties': input('a=1') };
    expect(run(code, { inputs: settings })).toMatchObject({ lines: ['1'], awaited: [{ name: '7777' }] });
    expect(run(code, { inputs: { ...settings, words: input('x') } }).lines).toEqual(['1', 'x']);
  });

  it('decide between several, and a source with no input is told of', () => {
    const code = job(`${SOCKET}.print("s");\nenv.readTextFile("C:\\\\data\\\\a.txt").print("f");`);
    const { lines, awaited, exit, outcome } = run(code, { inputs: { 'a.txt': input('x') } });
    const line = code.split('\n').findIndex((text) => text.includes(SOCKET)) + 1;
    expect([lines, exit, outcome.status]).toEqual([['f> x'], 0, 'until']);
    expect(awaited).toEqual([{ name: '7777', kind: 'socket', line, reads: 'lines' }]);
  });
});

it('loses what a socket sent since the last checkpoint, but not what a file held', () => {
  const sketch = { inputs: { lines: input('a', 'b', 'c') }, actions: [{ do: 'crash', at: 2500 }] };
  const printed = (read) => run(job(`env.enableCheckpointing(1500); ${read}.print();`), sketch).lines.join('');
  expect(printed(SOCKET)).toBe('abc');
  expect(printed('env.readTextFile("a.txt")')).toBe('abbc');
});

describe('InputSource', () => {
  const read = (type) =>
    `env.fromSource(new tidemark.InputSource<>("in", ${type}.class), WatermarkStrategy.noWatermarks(), "in")`;
  const SCAN =
    'enum Kind { IN, OUT } public record Scan(String id, long time, Double kg, Kind kind, List<Integer> bins) {}';

  it('makes objects of records', () => {
    const records = input({ id: 'p', time: 5, kg: 2, kind: 'OUT', bins: [1], more: 1 }, { id: 'q' });
    expect(run(job(`${read('Scan')}.print();`, SCAN), { inputs: { in: records } }).lines).toEqual([
      'Scan[id=p, time=5, kg=2.0, kind=OUT, bins=[1]]',
      'Scan[id=q, time=0, kg=null, kind=null, bins=null]',
    ]);
  });

  it('names the record and the field that do not fit', () => {
    const { exit, problem } = run(job(`${read('Scan')}.print();`, SCAN), { inputs: { in: input({}, { time: 1.5 }) } });
    expect(exit).toBe(1);
    expect(problem.message).toContain('Record 2 of the input "in" has 1.5 in time, where the job expects long.');
  });
});

it.each([
  [`${SOCKET}.writeToSocket("localhost", 1, new SimpleStringSchema());`, 'writeToSocket'],
  ['env.socketTextStream("localhost", 1, ";").print();', 'delimiter'],
])('refuses %s by name', (statement, name) => {
  const { exit, problem } = run(job(statement));
  expect(exit).toBe(2);
  expect(problem.message).toMatch(new RegExp(`${name}.*does not simulate`));
});
