import { readFileSync } from 'node:fs';

const TOKEN = /\/\/.*|\/\*[^]*?\*\/|"""[^]*?"""|"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])+'|[\w$]+|->|::|[^\s\w]/g;
const TYPES = ['String', 'Long', 'Integer', 'long', 'int', 'double', 'boolean', 'Double', 'Object'];

/** The conformance jobs that are one file and need only Flink. */
export function validJobs() {
  const cases = readFileSync('tests/conformance/java.jsonl', 'utf8')
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
  return cases
    .filter(
      ({ error, sketch: { code } }) =>
        error !== 'javac' && !/lombok|fastjson/.test(code) && !/^}[^]*^(import|package) /m.test(code),
    )
    .map(({ name, flink, sketch }) => ({
      name,
      flink: flink as string,
      code: sketch.code as string,
      inputs: sketch.inputs,
    }));
}

export function seeded(seed: number) {
  return (below: number) => {
    seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0;
    return Math.floor((seed / 2 ** 32) * below);
  };
}

/** One slip of the kind that a learner makes, below the imports. */
export function mutate(code: string, pick: (below: number) => number): string {
  const body = code.search(/^(public |final )*class /m);
  const tokens = [...code.matchAll(TOKEN)].filter(({ 0: text, index }) => index > body && !/^\/[/*]/.test(text));
  const replace = (test: RegExp, by: (text: string) => string) => {
    const fitting = tokens.filter(([text]) => test.test(text));
    const { 0: text, index } = fitting[pick(fitting.length)] ?? tokens[0];
    return code.slice(0, index) + by(text) + code.slice(index + text.length);
  };
  const slips = [
    () => replace(/^;$/, () => ''),
    () => replace(/^[(),]$/, () => ''),
    () => replace(/^[{}]$/, () => ''),
    () => replace(/^[a-z]\w+$/, (text) => text.slice(0, -1)),
    () => replace(/^[A-Z]\w+$/, (text) => `${text}z`),
    () => replace(new RegExp(`^(${TYPES.join('|')})$`), () => TYPES[pick(TYPES.length)]),
    () => replace(/^("|\d)/, (text) => (text.startsWith('"') ? '1' : '"1"')),
    () => replace(/^(new|static|public|return|final)$/, () => ''),
    () => replace(/^[\w$]+$/, () => tokens[pick(tokens.length)][0]),
    () => {
      const lines = code.split('\n');
      const first = code.slice(0, body).split('\n').length;
      return lines.with(first + pick(lines.length - first), '').join('\n');
    },
  ];
  return slips[pick(slips.length)]();
}

export function mutantsOf(code: string, count: number): string[] {
  const pick = seeded(code.length);
  return Array.from({ length: count }, () => mutate(code, pick));
}
