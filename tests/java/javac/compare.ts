import { readFileSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';
import { erasure } from '../../../src/lib/java/compiler/types/hierarchy';
import { typeText } from '../../../src/lib/java/compiler/types/types';
import { translator } from '../run-program';
import { mutantsOf, validJobs } from './mutants';

const answers = JSON.parse(gunzipSync(readFileSync('tests/java/javac/answers.json.gz')).toString());
const plain = (type) => typeText(type).replaceAll(' ', '');
const TREE_PARTS =
  /^(methods|initializers|classes|field|block|body|variables|value|expression|condition|then|otherwise|init|update|source|subject|cases|resources|catches|cleanup|lock|target|args|outer|items|sizes|array|index|operand|left|right|declaration)$/;

function expressionsIn(node, found: Map<string, string>) {
  if (Array.isArray(node)) for (const each of node) expressionsIn(each, found);
  else if (node && typeof node === 'object') {
    if (node.type && /^(call|binary|unary|index|lambda)$/.test(node.kind))
      found.set(
        `${node.start}:${node.end}`,
        `${plain(node.type)}:${node.invocation?.method.parameters.map(erasure).map(plain) ?? ''}`,
      );
    const isJump = /^(break|continue|yield|lambda|reference)$/.test(node.kind);
    for (const [name, part] of Object.entries(node))
      if (TREE_PARTS.test(name) && !(isJump && name === 'target')) expressionsIn(part, found);
  }
  return found;
}

/** The type of each call and operator, and the overload that each call picks. */
export function compareTypes() {
  let count = 0;
  const differences = validJobs().flatMap(({ name, code }) => {
    const ours = expressionsIn(
      translator.analyse(code).files.flatMap(({ node }) => node.classes),
      new Map(),
    );
    return answers[name].expressions.flatMap((fact: string) => {
      const [start, end, ...rest] = fact.split(':');
      const text = code.slice(Number(start), Number(end));
      if (/^(super|this)\(/.test(text)) return [];
      count++;
      const mine = ours.get(`${start}:${end}`);
      return mine === rest.join(':') ? [] : [`${name}: ${text.slice(-60)} is ${mine}, not ${rest.join(':')}`];
    });
  });
  return { count, differences };
}

/** The line of the first error in each mutant; 0 for none. */
export function compareErrors() {
  return validJobs().flatMap(({ name, code }) =>
    mutantsOf(code, answers[name].errorLines.length).map((mutant, index) => {
      const error = translator
        .translate(mutant)
        .diagnostics.find(({ severity, message }) => severity === 'error' && !message.includes('void main'));
      return {
        name: `${name} ${index}`,
        code,
        mutant,
        javac: answers[name].errorLines[index],
        here: error?.line ?? 0,
        message: error?.message,
      };
    }),
  );
}
