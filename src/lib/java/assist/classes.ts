import type { Bindings } from '../compiler/bindings';
import type { FileScope } from '../compiler/declare/file-scope';
import { findType } from '../compiler/declare/resolve-type';
import type { Scope } from '../compiler/declare/scope';
import { wellKnownClasses } from '../compiler/declare/well-known';
import { libraryClass, libraryNames } from '../compiler/types/library';
import { has, type ClassSymbol } from '../compiler/types/symbols';
import { documentationOf, isOld } from './describe';
import type { Completion, Insertion } from './types';

function completionFor(symbol: ClassSymbol, code: string, rank: number): Completion {
  return {
    kind: has(symbol, 'interface') ? 'interface' : 'class',
    name: symbol.simpleName,
    text: symbol.simpleName,
    detail: symbol.name.replace(/[.$]?[^.$]*$/, ''),
    rank: isOld(symbol) ? 4 : rank,
    isOld: isOld(symbol),
    documentation: documentationOf(symbol, code),
  };
}

/** After the last import of this file, or else after its package line. `code` may differ from the file's after the caret. */
function importOf(name: string, { node, compilation }: FileScope): Insertion {
  const last = node.imports.at(-1);
  if (last) return { at: last.end, text: `\nimport ${name};` };
  const line = /^\s*package\s[^;]*;/m.exec(compilation.code.slice(node.start, node.end));
  return line
    ? { at: node.start + line.index + line[0].length, text: `\n\nimport ${name};` }
    : { at: node.start, text: `import ${name};\n\n` };
}

function simulatedClasses(bindings: Bindings): ClassSymbol[] {
  const all = [...wellKnownClasses(bindings).values()].flat().flatMap((name) => libraryClass(name) ?? []);
  return all.filter((symbol) => has(symbol, 'public') && !has(symbol, 'ancient'));
}

function classesInside(symbol: ClassSymbol, scope: Scope): ClassSymbol[] {
  const inLibrary = libraryNames().flatMap((name) => (name.includes('$') ? (libraryClass(name) ?? []) : []));
  const members = [...scope.compilation.classes, ...inLibrary.filter((each) => has(each, 'public'))];
  return members.filter(
    (each) => each.outer && symbol.ancestors.has(each.outer) && !has(each, 'local') && each.simpleName,
  );
}

export function memberClassCompletions(symbol: ClassSymbol, scope: Scope): Completion[] {
  return classesInside(symbol, scope).map((each) => completionFor(each, scope.compilation.code, 2));
}

/** The classes that a simple name can mean here, and those that an import would add. */
export function classCompletions(scope: Scope, at: number): Completion[] {
  const { compilation, file, owner } = scope;
  const all = [
    ...compilation.classes,
    ...(owner ? classesInside(owner, scope) : []),
    ...simulatedClasses(compilation.bindings),
  ];
  return [...new Set(all)].flatMap((symbol) => {
    const meant = symbol.simpleName ? findType(symbol.simpleName, scope, { start: at, end: at, at }) : null;
    if (meant)
      return meant.kind === 'class' && meant.symbol === symbol ? completionFor(symbol, compilation.code, 2) : [];
    if (symbol.outer || !symbol.name.includes('.')) return [];
    return { ...completionFor(symbol, compilation.code, 3), addImport: importOf(symbol.name, file) };
  });
}

/** Whole names, for an import line. */
export function importCompletions(bindings: Bindings): Completion[] {
  return simulatedClasses(bindings).map((symbol) => ({
    ...completionFor(symbol, '', 2),
    name: symbol.name,
    text: symbol.name,
    detail: undefined,
  }));
}
