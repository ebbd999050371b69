import { expect, test } from 'vitest';
import { DEEPEST_BRACKETS, LONGEST_SOURCE } from '../../src/lib/java/compiler/syntax/mask';
import { DEEPEST_TREE } from '../../src/lib/java/compiler/syntax/parser';
import { useJava } from '../../src/lib/runner/java';
import { runSketch } from '../../src/lib/runner/run-sketch';
import { mutate, seeded, validJobs } from './javac/mutants';
import { runProgram, translator } from './run-program';

const ROUNDS = Number(process.env.JAVA_MUTANTS ?? 8);
const INTERNAL = /TypeError|ReferenceError|SyntaxError|RangeError|undefined|is not a function|\[object/;

useJava(translator.translate);

test.each([
  ['length', `//${' '.repeat(LONGEST_SOURCE)}`, 'characters'],
  ['brackets', `int x = ${'('.repeat(50_000)}1${')'.repeat(50_000)};`, `${DEEPEST_BRACKETS} levels`],
  ['operators', `int x = 1${' + 1'.repeat(20_000)};`, `${DEEPEST_TREE} levels`],
  ['signs', `int x = ${'- '.repeat(20_000)}1;`, `${DEEPEST_TREE} levels`],
  ['type arguments', `${'List<'.repeat(1000)}String${'>'.repeat(1000)} x;`, `${DEEPEST_TREE} levels`],
])('source past the limit on %s is refused', (_limit, code, words) => {
  expect(translator.translate(code)).toMatchObject({
    script: null,
    diagnostics: [{ line: 1, message: expect.stringContaining(words) }],
  });
});

test('source just within the limits runs', () => {
  const sum = `${'('.repeat(DEEPEST_BRACKETS - 5)}n${')'.repeat(DEEPEST_BRACKETS - 5)}${' + n'.repeat(250)}`;
  expect(runProgram(`int n = 1; System.out.print(${sum});`)).toBe('251');
  expect(runProgram(`System.out.print(new StringBuilder()${'.append(1)'.repeat(350)}.length());`)).toBe('350');
  const nested = (depth: number): string =>
    depth === 0 ? '1' : `Optional.of(${nested(depth - 1)}).map(x${depth} -> x${depth}).get()`;
  expect(runProgram(`System.out.print(${nested(40)});`)).toBe('1');
});

test('names and literals never become code', () => {
  const names = [
    '__proto__',
    'constructor',
    'prototype',
    'toString',
    'self',
    '$',
    'arguments',
    'eval',
    'a$b',
    '中文',
    'valueOf',
    'then',
  ];
  const text = '`${globalThis.leak = 1}` </script> \\" \\\\ \u2028 \\0 1\\0 */';
  const members = names
    .map((name, index) => `int ${name} = ${index}; int ${name}(int ${name}) { return this.${name} + ${name}; }`)
    .join('\n');
  const code = `class __proto__ { ${members} }\nenum constructor { __proto__ }
    __proto__ object = new __proto__(); String text = "${text}";
    switch (text) { case "${text}": System.out.print(${names.map((name) => `object.${name}(1)`).join(' + ')} + text + constructor.valueOf("__proto__")); }`;
  expect(runProgram(code)).toBe('78`${globalThis.leak = 1}` </script> " \\ \u2028 \0 1\0 */__proto__');
  expect(translator.translate(code).script).not.toMatch(/<\/script|`|[^\n -~]/);
  expect(globalThis).not.toHaveProperty('leak');
});

test('a byte-order mark, CRLF and the non-breaking spaces of a web page change nothing', () => {
  const code =
    'String[] words = "a b".split(" ");\nSystem.out.print(words.length + """\n  c\n  """);\nint x = 1 / (words.length - 2);';
  for (const variant of [`\ufeff${code}`, code.replaceAll('\n', '\r\n'), code.replaceAll(' ', '\u00a0')])
    expect(() => runProgram(variant)).toThrow(
      expect.objectContaining({ printed: '2c\n', message: expect.stringMatching(/^line 5: /) }),
    );
  expect(runProgram('System.out.print((int) "\u00a0".charAt(0));')).toBe('160');
});

test.each(validJobs())('$name, mutated or cut, gives a run or a message with a line', ({ code, inputs }) => {
  const pick = seeded(code.length + 1);
  for (let round = 0; round < ROUNDS; round++) {
    const [from, to] = [pick(code.length), pick(code.length)].sort((a, b) => a - b);
    const damaged = [
      () => code.slice(0, to),
      () => code.slice(0, from) + code.slice(to),
      () => mutate(mutate(code, pick), pick),
      () => mutate(code, pick),
    ][round % 4]();
    expect(() => translator.analyse(damaged), damaged).not.toThrow();
    // A loop that has lost its exit is for the watchdog, which the tests of the command line and the sandbox cover.
    const loops = (text: string) => text.match(/\b(for|while) \(.*|.*\b(break|next\(\)|poll\(\)).*/g)?.join();
    if (translator.translate(damaged).script && loops(damaged) !== loops(code)) continue;
    const { problem } = runSketch({ format: 2, language: 'java', code: damaged, inputs }, { trace: false });
    if (!problem) continue;
    expect(problem.message, damaged).not.toMatch(INTERNAL);
    expect(problem.line, `${problem.message}\n${damaged}`).toBeGreaterThan(0);
  }
});
