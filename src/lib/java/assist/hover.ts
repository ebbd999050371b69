import type { Compilation, Use } from '../compiler/compilation';
import { typeIn } from '../compiler/types/members';
import { has, type ClassSymbol } from '../compiler/types/symbols';
import { typeText, type Type } from '../compiler/types/types';
import { documentationOf, dottedName, parametersText } from './describe';
import type { Hover } from './types';

const listed = (types: Type[]): string => (types.length > 0 ? `<${types.map(typeText).join(', ')}>` : '');

function classSignature(symbol: ClassSymbol): string {
  const kind = (['enum', 'record', 'interface'] as const).find((word) => has(symbol, word)) ?? 'class';
  return `${kind} ${dottedName(symbol)}${listed(symbol.typeParameters.slice(symbol.outerParameterCount))}`;
}

function signatureOf({ symbol, type }: Use): string {
  if (symbol.kind === 'class') return classSignature(symbol);
  if (symbol.kind === 'variable') return `${typeText(symbol.type)} ${symbol.name}`;
  const { owner } = symbol;
  const name = owner.simpleName ? `${owner.simpleName}.${symbol.name}` : symbol.name;
  const prefix = has(symbol, 'static') ? 'static ' : '';
  if (symbol.kind === 'field') return `${prefix}${typeText(type ?? symbol.type)} ${name}`;
  const site = type ?? owner.type;
  if (symbol.name === 'new') return `new ${typeText(owner.type)}${parametersText(symbol, owner.type)}`;
  const result = `${listed(symbol.typeParameters)} ${typeText(typeIn(site, symbol, symbol.returns))}`.trim();
  const thrown = symbol.thrown.length > 0 ? ` throws ${symbol.thrown.map(typeText).join(', ')}` : '';
  return `${prefix}${result} ${name}${parametersText(symbol, site)}${thrown}`;
}

/** What the name at this offset is. After `new`, that is the constructor. */
export function hoverAt(compilation: Compilation, offset: number): Hover | null {
  const here = compilation.uses.filter(({ start, end }) => start <= offset && offset <= end);
  const use = here.find(({ symbol }) => symbol.kind === 'method') ?? here.at(-1);
  if (!use) return null;
  const { start, end, symbol, type } = use;
  const site = symbol.kind === 'method' ? type : undefined;
  const documentation = symbol.kind === 'variable' ? {} : documentationOf(symbol, compilation.code, site);
  return { start, end, signature: signatureOf(use), documentation };
}
