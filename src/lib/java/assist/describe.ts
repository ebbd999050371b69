import type { SourceClass } from '../compiler/declare/source-class';
import type { Span } from '../compiler/syntax/tree';
import { classesOf, parametersIn } from '../compiler/types/members';
import { has, type ClassSymbol, type FieldSymbol, type MethodSymbol } from '../compiler/types/symbols';
import { typeText, type Type } from '../compiler/types/types';
import type { Documentation } from './types';

export type Member = FieldSymbol | MethodSymbol;

const IN_THE_API = /^(org\.apache\.flink\.|tidemark\.|java\.time\.Duration$)/;

export function isOld(symbol: ClassSymbol | Member): boolean {
  return has(symbol, 'dropped') || has(symbol, 'ancient') || has(symbol, 'deprecated');
}

export function dottedName(symbol: ClassSymbol): string {
  return symbol.isOwn ? symbol.simpleName : symbol.name.replaceAll('$', '.');
}

/** With the type arguments of `site` put in. Only the job's own parameters have names. */
export function parametersText(method: MethodSymbol, site: Type): string {
  const parts = parametersIn(site, method).map((type, i, all) => {
    const text =
      has(method, 'varargs') && i === all.length - 1 ? typeText(type).replace(/\[]$/, '...') : typeText(type);
    return method.declaration ? `${text} ${method.declaration.parameters[i].name}` : text;
  });
  return `(${parts.join(', ')})`;
}

function commentBefore(code: string, { start }: Span): string | undefined {
  const before = code.slice(0, start).trimEnd();
  const opening = before.lastIndexOf('/*');
  if (!before.endsWith('*/') || !before.startsWith('/**', opening)) return undefined;
  return before
    .slice(opening + 3, -2)
    .replace(/^[ \t]*\*+ ?/gm, '')
    .replace(/\{@\w+\s+([^{}]*)\}/g, '$1')
    .trim();
}

export function documentationOf(symbol: ClassSymbol | Member, code: string, site?: Type): Documentation {
  if (symbol.kind === 'class') {
    if (symbol.isOwn) return { comment: commentBefore(code, (symbol as SourceClass).node) };
    return IN_THE_API.test(symbol.name) && !symbol.outer ? { classes: [symbol.simpleName] } : {};
  }
  const comment = symbol.declaration ? commentBefore(code, symbol.declaration) : undefined;
  if (!comment && symbol.name === 'new') return documentationOf(symbol.owner, code);
  const holders = (site ? classesOf(site) : [symbol.owner]).flatMap(({ ancestors }) => [...ancestors]);
  const classes = holders
    .filter(({ name, isOwn }) => !isOwn && IN_THE_API.test(name))
    .map(({ simpleName }) => simpleName);
  return { comment, classes, member: symbol.name };
}
