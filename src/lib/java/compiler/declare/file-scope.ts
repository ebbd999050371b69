import { declareText, libraryText } from '../../../messages/en/java/compiler';
import type { Compilation } from '../compilation';
import type { FileNode, ImportNode, Span } from '../syntax/tree';
import { existsByName, isListedPackage, libraryClass } from '../types/library';
import { findField, findMemberClass, findMethods } from '../types/members';
import { has, type ClassSymbol } from '../types/symbols';
import { classType, ERROR, type Type } from '../types/types';
import { Scope } from './scope';
import { wellKnownClass } from './well-known';

const packageOf = (name: string): string => name.slice(0, Math.max(0, name.lastIndexOf('.')));
const lastPart = (name: string): string => name.slice(name.lastIndexOf('.') + 1);
/** An IDE often imports Guava from the copy inside Flink. */
const SHADED_GUAVA = /^org\.apache\.flink\.[\w.]*shaded\.[\w.]*?(?=com\.google\.common\.)/;
const KNOWN_LIBRARY = /^(javax?|scala|lombok|org\.(apache|slf4j|junit)|com\.(google|fasterxml|alibaba))\./;

/** The names that a file's package and imports give it. */
export class FileScope {
  readonly scope: Scope;
  readonly missingImports = new Set<string>();
  private readonly found = new Map<string, Type | null>();

  constructor(
    readonly compilation: Compilation,
    readonly node: FileNode,
  ) {
    this.scope = new Scope(this, null, {});
  }

  qualify(simpleName: string): string {
    return this.node.packageName ? `${this.node.packageName}.${simpleName}` : simpleName;
  }

  /** A top-level class that has a source or signatures. */
  classIn(packageName: string, simpleName: string): ClassSymbol | null {
    const name = packageName ? `${packageName}.${simpleName}` : simpleName;
    return this.compilation.topLevel.get(name) ?? libraryClass(name.replace(SHADED_GUAVA, ''));
  }

  /** By its full name with dots. A class that cannot be ruled out is of unknown type; null if it does not exist. */
  qualifiedClass(name: string): Type | null {
    const [parent, simpleName] = [packageOf(name), lastPart(name)];
    const symbol = this.classIn(parent, simpleName);
    if (symbol) return classType(symbol);
    if (/(^|\.)\p{Lu}[^.]*$/u.test(parent)) {
      const outer = this.qualifiedClass(parent);
      return outer && this.memberClass(outer, simpleName);
    }
    // A pasted file may have lost its package line.
    const own = KNOWN_LIBRARY.test(name) ? null : this.compilation.topLevel.get(simpleName);
    if (own) return classType(own);
    if (isListedPackage(parent) ? !existsByName(parent, simpleName) : !/^\p{Lu}/u.test(simpleName)) return null;
    if (!KNOWN_LIBRARY.test(name) || name.startsWith('org.apache.')) this.compilation.missingClasses.add(name);
    this.compilation.libraryClasses.add(name);
    return { kind: 'unknown', name };
  }

  memberClass(outer: Type, name: string): Type | null {
    if (outer.kind === 'unknown')
      return outer.name === null ? outer : { kind: 'unknown', name: `${outer.name}$${name}` };
    if (outer.kind !== 'class') return null;
    const symbol = findMemberClass(outer.symbol, name);
    if (symbol) return classType(symbol);
    const holder = [...outer.symbol.ancestors].find((each) => existsByName(each.name, name));
    return holder ? { kind: 'unknown', name: `${holder.name}$${name}` } : null;
  }

  /** Only what the file itself imports or has in its package; `guess` adds the rest. */
  findClass(name: string, place: Span): Type | null {
    if (!this.found.has(name)) this.found.set(name, this.search(name, place));
    return this.found.get(name)!;
  }

  /** For a name that is used as a class and is not imported. */
  guessClass(name: string): Type | null {
    const { topLevel, bindings, prefersOlder, missingClasses } = this.compilation;
    const open = this.node.imports.filter(
      ({ name: from, onDemand, isStatic }) => onDemand && !isStatic && !isListedPackage(from) && from !== 'lombok',
    );
    for (const candidate of [this.qualify(name), ...open.map(({ name: from }) => `${from}.${name}`)])
      missingClasses.add(candidate);
    const own = [...topLevel.values()].find(({ simpleName }) => simpleName === name);
    const symbol = own ?? wellKnownClass(bindings, name, prefersOlder);
    if (symbol) {
      this.missingImports.add(symbol.name);
      return classType(symbol);
    }
    const foreign = open.find(({ name: from }) => ![...topLevel.keys()].some((each) => packageOf(each) === from));
    return foreign ? { kind: 'unknown', name: `${foreign.name}.${name}` } : null;
  }

  /** The classes from which a static member of this name may be imported, those that name it first. */
  staticSources(name: string): Type[] {
    const statics = this.node.imports.filter(({ isStatic }) => isStatic);
    const named = statics
      .filter((each) => !each.onDemand && lastPart(each.name) === name)
      .map((each) => packageOf(each.name));
    return [...named, ...statics.filter(({ onDemand }) => onDemand).map((each) => each.name)].flatMap(
      (each) => this.qualifiedClass(each) ?? [],
    );
  }

  checkImports(): void {
    for (const node of this.node.imports) {
      if (node.name.startsWith('lombok') || (node.onDemand && !node.isStatic)) continue;
      const type = this.qualifiedClass(node.isStatic && !node.onDemand ? packageOf(node.name) : node.name);
      if (!type || (node.isStatic && !node.onDemand && !this.hasStatic(type, lastPart(node.name))))
        this.compilation.report.error(node, declareText.noSuchImport(node.name));
      else if (type.kind === 'class' && !node.isStatic) this.compilation.noteUse(node, node.end - 1, type.symbol);
    }
  }

  /** Where the code names a class that has no signatures. */
  warnUnknown(place: Span, name: string): void {
    this.compilation.report.add('warning', place, unknownClassMessage(name));
  }

  private hasStatic(type: Type, name: string): boolean {
    if (type.kind !== 'class') return true;
    return Boolean(findField(type.symbol, name) ?? this.memberClass(type, name) ?? findMethods(type.symbol, name)[0]);
  }

  private search(name: string, place: Span): Type | null {
    const { imports, packageName } = this.node;
    const single = (node: ImportNode): Type | null => {
      const outer = node.isStatic ? this.qualifiedClass(packageOf(node.name)) : null;
      return node.isStatic
        ? outer?.kind === 'class'
          ? this.memberClass(outer, name)
          : null
        : (this.qualifiedClass(node.name) ?? ERROR);
    };
    const imported = imports
      .filter((node) => !node.onDemand && lastPart(node.name) === name)
      .map(single)
      .find(Boolean);
    if (imported) return imported;
    const neighbour = this.classIn(packageName, name);
    if (neighbour) return classType(neighbour);
    const sources = new Set([...imports.filter(({ onDemand }) => onDemand).map((node) => node.name), 'java.lang']);
    const [first, second] = [...sources].flatMap((source) => this.onDemand(source, name) ?? []);
    const isSure = (type: Type | undefined): type is Type & { kind: 'class' } =>
      type?.kind === 'class' && !has(type.symbol, 'ancient');
    if (isSure(first) && isSure(second) && first.symbol !== second.symbol && first.symbol.name.startsWith('java.'))
      this.compilation.report.error(place, declareText.ambiguousClass(name, first.symbol.name, second.symbol.name));
    return first ?? null;
  }

  private onDemand(source: string, name: string): Type | null {
    const symbol = this.classIn(source, name);
    if (symbol) return symbol.isOwn || has(symbol, 'public') ? classType(symbol) : null;
    if (existsByName(source, name)) return { kind: 'unknown', name: `${source}.${name}` };
    const outer = /^\p{Lu}/u.test(lastPart(source)) ? this.qualifiedClass(source) : null;
    return outer?.kind === 'class' ? this.memberClass(outer, name) : null;
  }
}

export function unknownClassMessage(name: string): string {
  const dotted = name.replaceAll('$', '.');
  return KNOWN_LIBRARY.test(name) ? libraryText.notSimulated(dotted) : libraryText.notHere(dotted);
}
