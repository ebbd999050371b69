import type { Unresolved } from '../compiler/compilation';
import type { Scope } from '../compiler/declare/scope';
import { classesOf } from '../compiler/types/members';
import { has } from '../compiler/types/symbols';
import { typeText } from '../compiler/types/types';
import { classCompletions, importCompletions, memberClassCompletions } from './classes';
import { memberCompletions, overrideCompletions } from './members';
import { isInCommentOrLiteral, probe, type Analyse } from './probe';
import type { Completion, Completions } from './types';

const KEYWORDS =
  `boolean break case catch class continue double else extends false final finally for if implements instanceof
  int long new null private public return static super switch this throw throws transient true try var void while`.split(
    /\s+/,
  );

const keyword = (name: string): Completion => ({ kind: 'keyword', name, text: name, rank: 2 });

/** Variables, and the members of the classes around. An inner name hides an outer one. */
function namesInScope(scope: Scope, at: number): Completion[] {
  const found = new Map<string, Completion>();
  for (const { scope: level, isStatic } of scope.levels()) {
    const variables = [...level.variables.values()]
      .filter(({ visibleFrom, name }) => visibleFrom < at && !name.includes(' '))
      .map(({ name, type }): Completion => ({ kind: 'variable', name, text: name, detail: typeText(type), rank: 0 }));
    const { classBody } = level.roles;
    const members = classBody
      ? memberCompletions(classBody.type, scope, (member) => !isStatic || has(member, 'static'))
      : [];
    for (const item of [...variables, ...members]) {
      const key = item.name + (item.parameters ?? '');
      if (!found.has(key)) found.set(key, item);
    }
  }
  return [...found.values()];
}

function afterDot({ type, isStatic }: NonNullable<Unresolved['receiver']>, scope: Scope): Completion[] {
  const members = memberCompletions(type, scope, (member) => has(member, 'static') === isStatic);
  if (!isStatic) return members;
  return [...members, ...classesOf(type).flatMap((symbol) => memberClassCompletions(symbol, scope)), keyword('class')];
}

const withoutBrackets = (item: Completion): Completion =>
  item.kind === 'method' ? { ...item, text: item.name, after: undefined } : item;

function itemsFor({ receiver, scope, start }: Unresolved, line: string): Completion[] {
  if (receiver && /::\s*$/.test(line))
    return memberCompletions(receiver.type, scope, ({ kind }) => kind === 'method').map(withoutBrackets);
  if (receiver) return afterDot(receiver, scope);
  const classes = classCompletions(scope, start);
  if (/\b(new|extends|implements|throws)\s+$/.test(line)) return classes;
  const inClass = line.trim() === '' && scope.roles.classBody ? overrideCompletions(scope) : [];
  return [...(scope.roles.classBody ? inClass : namesInScope(scope, start)), ...classes, ...KEYWORDS.map(keyword)];
}

/** What could stand where the caret is. The code around it may be unfinished. */
export function completeAt(analyse: Analyse, code: string, offset: number): Completions {
  let start = offset;
  while (start > 0 && /[\p{L}\p{N}_$]/u.test(code[start - 1])) start--;
  if (/\d/.test(code.slice(start, offset)[0] ?? '') || isInCommentOrLiteral(code, offset)) return { start, items: [] };
  const line = code.slice(code.slice(0, start).lastIndexOf('\n') + 1, start);
  const imported = /^\s*import\s+([\w.]*)$/.exec(line);
  if (imported) return { start: start - imported[1].length, items: importCompletions(analyse('').bindings) };
  const rest = /^[\p{L}\p{N}_$]*/u.exec(code.slice(offset))![0];
  const found = probe(analyse, code, start, offset + rest.length);
  const items = found ? itemsFor(found, line) : [];
  return { start, items: code[offset + rest.length] === '(' ? items.map(withoutBrackets) : items };
}
