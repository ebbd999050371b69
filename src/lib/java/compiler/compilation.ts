import { libraryText } from '../../messages/en/java/compiler';
import { Modifier } from '../core/generic-types';
import type { Bindings } from './bindings';
import { StringConstants } from './check/string-identity';
import type { FileScope } from './declare/file-scope';
import type { Closure, Scope, Variable } from './declare/scope';
import type { SourceClass } from './declare/source-class';
import type { Report } from './report';
import type { JavaParser } from './syntax/parser';
import type { Span } from './syntax/tree';
import type { ClassSymbol, FieldSymbol, MethodSymbol } from './types/symbols';
import type { Type } from './types/types';

/** What a name in the code stands for. */
export interface Use {
  start: number;
  end: number;
  symbol: ClassSymbol | FieldSymbol | MethodSymbol | Variable;
  /** The type of the variable or field there, or the type in which the method was found. */
  type?: Type;
}

/** A name that stands for nothing, as the one that is being typed does. */
export interface Unresolved {
  start: number;
  end: number;
  name: string;
  scope: Scope;
  /** What is in front of its dot. */
  receiver: { type: Type; isStatic: boolean } | null;
}

/** All that is known about one text. */
export class Compilation {
  readonly files: FileScope[] = [];
  /** Every class of the job, each after the class that it stands in. */
  readonly classes: SourceClass[] = [];
  readonly topLevel = new Map<string, SourceClass>();
  readonly closures: Closure[] = [];
  readonly strings = new StringConstants();
  readonly uses: Use[] = [];
  readonly unresolved: Unresolved[] = [];
  readonly libraryClasses = new Set<string>();
  readonly missingClasses = new Set<string>();
  /** The version marks of all that the job uses. */
  versions = 0;
  private lastId = 0;

  constructor(
    readonly code: string,
    readonly report: Report,
    readonly parser: JavaParser,
    readonly bindings: Bindings,
    /** Whether a missing import means Flink 1.20's class where both versions have one of that name. */
    readonly prefersOlder: boolean,
  ) {}

  nextId(): number {
    return ++this.lastId;
  }

  /** Runs a check that leaves no messages and no classes behind. Within another it gives null, to keep the cost down. */
  rehearse<T>({ localCounts }: SourceClass, check: () => T): T | null {
    if (this.report.isMuted) return null;
    const lists: unknown[][] = [this.classes, this.closures, this.uses, this.unresolved];
    const [lengths, counts] = [lists.map(({ length }) => length), new Map(localCounts)];
    this.report.isMuted = true;
    try {
      return check();
    } finally {
      this.report.isMuted = false;
      lists.forEach((list, index) => (list.length = lengths[index]));
      for (const name of localCounts.keys()) localCounts.set(name, counts.get(name) ?? 0);
    }
  }

  /** `end` is where the name ends. */
  noteUse(place: Span, end: number, symbol: Use['symbol'], type?: Type): void {
    if (place.end === place.start) return;
    const name =
      symbol.kind === 'class'
        ? symbol.simpleName
        : symbol.kind === 'method' && symbol.name === 'new'
          ? symbol.owner.simpleName
          : symbol.name;
    this.uses.push({ start: end - name.length, end, symbol, type });
    if (symbol.kind === 'variable' || (symbol.kind === 'class' ? symbol : symbol.owner).isOwn) return;
    if (symbol.kind === 'class') this.libraryClasses.add(symbol.name);
    this.noteVersion({ start: end - name.length, at: end - name.length, end }, name, symbol.modifiers);
  }

  noteVersion(place: Span, name: string, modifiers: number): void {
    this.versions |= modifiers;
    if (modifiers & (Modifier.dropped | Modifier.ancient)) this.report.add('hint', place, libraryText.dropped(name));
  }

  warnNotSimulated(place: Span, what: string): void {
    this.report.add('warning', place, libraryText.notSimulated(what));
  }
}
