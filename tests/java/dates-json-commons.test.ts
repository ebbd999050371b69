import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { environment, setEnvironment } from '../../src/lib/java/core';
import { loadProgram } from '../../src/lib/java/program';
import { useJava } from '../../src/lib/runner/java';
import { runSketch } from '../../src/lib/runner/run-sketch';
import { runProgram, translator } from './run-program';

const main = (body: string, members = '') =>
  `public class Main { ${members} public static void main(String[] args) throws Exception { ${body} } }`;

// Each .out file is what Java 17 prints for the program beside it, in UTC, with the real libraries.
describe.each(['dates', 'json', 'commons'])('%s', (folder) => {
  const read = (name: string) => readFileSync(new URL(`${folder}/${name}`, import.meta.url), 'utf8');
  const programs = readdirSync(new URL(folder, import.meta.url)).filter((name) => name.endsWith('.java'));

  test.each(programs)(
    '%s prints what Java prints',
    (name) => {
      expect(runProgram(read(name))).toBe(read(name.replace(/java$/, 'out')));
    },
    30_000,
  );
});

test('the clock and the default zone come from the environment', () => {
  const code = main('System.out.println(new java.util.Date() + " " + java.time.LocalDateTime.now());');
  expect(runProgram(code, { zone: 'Asia/Shanghai', now: 1500 })).toBe(
    'Thu Jan 01 08:00:01 CST 1970 1970-01-01T08:00:01.500\n',
  );
});

const JACKSON = 'new com.fasterxml.jackson.databind.ObjectMapper()';

test.each([
  [
    '@JsonRawValue',
    `${JACKSON}.writeValueAsString(new Main());`,
    '@com.fasterxml.jackson.annotation.JsonRawValue public String a;',
  ],
  [
    '@JsonProperty(required)',
    `${JACKSON}.readValue("{}", Main.class);`,
    '@com.fasterxml.jackson.annotation.JsonProperty(required = true) public String a;',
  ],
  ['WRAP_ROOT_VALUE', `${JACKSON}.enable(com.fasterxml.jackson.databind.SerializationFeature.WRAP_ROOT_VALUE);`, ''],
  [
    'WriteClassName',
    'com.alibaba.fastjson.JSON.toJSONString(1, com.alibaba.fastjson.serializer.SerializerFeature.WriteClassName);',
    '',
  ],
  ['nested more than 500', 'com.google.gson.JsonParser.parseString("[".repeat(100000));', ''],
  ['Locale de_DE', 'new java.text.SimpleDateFormat("MMMM", java.util.Locale.GERMANY).format(0);', ''],
])('%s is refused by name, past any catch', (name, body, members) => {
  const run = () => runProgram(main(`try { ${body} } catch (Exception e) {}`, members));
  expect(run).toThrow(name);
  expect(run).toThrow('does not simulate');
});

test('loggers write to standard error, from INFO up', () => {
  const code = main(`
    org.slf4j.Logger log = org.slf4j.LoggerFactory.getLogger(Main.class);
    log.debug("hidden {}", 1);
    log.info("{} and {} of {}", 1.0, new int[] {2}, null);
    log.error("failed {}", "here", new IllegalStateException("why"));
    org.apache.log4j.Logger.getLogger("old").warn(5);
    org.apache.logging.log4j.LogManager.getLogger("new").info("{}{}{}", 1, 2, 3);
    java.util.logging.Logger.getLogger("jdk").severe("{}");`);
  expect(runProgram(code)).toBe('');
  let logged = '';
  setEnvironment({ ...environment(), err: (text) => (logged += text) });
  Array.from(loadProgram(translator.translate(code)).main([]));
  expect(logged.split('\n')).toEqual([
    'INFO  Main - 1.0 and [2] of null',
    'ERROR Main - failed here',
    'java.lang.IllegalStateException: why',
    'WARN  old - 5',
    'INFO  new - 123',
    'SEVERE jdk - {}',
    '',
  ]);
});

test('a function can hold a logger, a mapper and a calendar, and records can hold dates', () => {
  const members = `
    public static class Event { public java.sql.Timestamp at; }
    public static class Parse implements MapFunction<String, Event> {
      org.slf4j.Logger log = org.slf4j.LoggerFactory.getLogger(getClass());
      com.fasterxml.jackson.databind.ObjectMapper mapper = ${JACKSON};
      java.util.Calendar calendar = java.util.Calendar.getInstance();
      public Event map(String line) throws Exception { return mapper.readValue(line, Event.class); }
    }`;
  const body = `
    StreamExecutionEnvironment env = StreamExecutionEnvironment.getExecutionEnvironment();
    env.setParallelism(1);
    env.fromElements("{\\"at\\":7}").map(new Parse()).keyBy(e -> e.at).map(e -> e.at.toLocalDateTime().toString()).print();
    env.execute();`;
  useJava((code) => translator.translate(code));
  const { problem, printed } = runSketch({ format: 2, language: 'java', code: main(body, members), inputs: {} });
  expect(problem).toBeNull();
  expect(printed.map(({ text }) => text)).toEqual(['1970-01-01T00:00:00.007']);
});
