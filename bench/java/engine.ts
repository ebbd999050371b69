import assert from 'node:assert';
import { loadTranslator } from '../../src/lib/java/node';
import { useJava } from '../../src/lib/runner/java';
import { RECORDS, run } from '../engine';
import { ms, timeApart, timeInTurns, type Row } from '../measure';
import { javaCode, RULES, twins } from './jobs';

export async function javaSum(): Promise<Row[]> {
  const { java, typescript } = twins(0, RECORDS);
  const translation = (await loadTranslator()).translate(java.code);
  useJava(() => translation);
  assert.deepEqual(run(java).printed, run(typescript).printed);
  const times = await timeApart(15, 'java, traced', 'typescript, traced', 'java', 'typescript');
  return [true, false].map((trace) => {
    const [inJava, inTypeScript] = times.slice(trace ? 0 : 2);
    return {
      what: trace ? 'The tumbling sum of 100,000 records, in Java' : 'The same, both without a trace',
      measured: inJava / inTypeScript,
      unit: '× TypeScript',
      bound: 2,
      detail: `${ms(inJava)} against ${ms(inTypeScript)}`,
    };
  });
}

export async function javaSourceGrowth(): Promise<Row[]> {
  const translator = await loadTranslator();
  const short = javaCode(RULES);
  let rules = RULES;
  while (javaCode(rules).length < 10 * short.length) rules++;
  const long = javaCode(rules);
  let turn = 0;
  // A new comment each time, so that nothing can be answered from a cache.
  const translating = (code: string) => () => assert(translator.translate(`${code}// ${turn++}`).script);
  const [less, more] = timeInTurns(21, translating(short), translating(long));
  return [
    {
      what: 'Ten times the source text: time to translate',
      measured: more / less,
      unit: '×',
      bound: 12,
      detail: `${ms(more)} for ${long.length} characters, ${ms(less)} for ${short.length}`,
    },
  ];
}
