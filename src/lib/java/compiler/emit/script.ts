import type { Compilation } from '../compilation';
import type { Variable } from '../declare/scope';
import type { SourceClass } from '../declare/source-class';
import type { Span } from '../syntax/tree';
import { erasedName, erasure } from '../types/hierarchy';
import { OBJECT } from '../types/library';
import type { ClassSymbol } from '../types/symbols';
import type { Type } from '../types/types';
import { Names } from './names';

// No text of the job reaches the script but through `quote` or `Names`, which leave only harmless ASCII.

const LINE_MARK = /\0(\d+)\0/;

export function quote(text: string): string {
  return `"${text.replace(/[^\w .,:;!?()[\]{}=+*%#@&|'$-]/g, (letter) => `\\u${letter.charCodeAt(0).toString(16).padStart(4, '0')}`)}"`;
}

export const variableName = ({ id }: Variable): string => `v${id}`;

/** What the parts of one script share. */
export class Script {
  readonly names: Names;
  /** The classes of lambdas, by their node. */
  readonly lambdas = new Map<object, { name: string; code: string }>();
  /** For each lambda that a pool's thread may run: its twin, given the names of the methods that have one. */
  readonly lambdaTwins: ((blocking: Set<string>) => string)[] = [];
  private readonly imports = new Map<string, string>();
  private readonly classObjects = new Map<string, string>();

  constructor(readonly compilation: Compilation) {
    this.names = new Names(compilation);
  }

  /** Makes what follows count as being on this line. Never put it straight after `return` or `throw`. */
  mark({ at }: Span): string {
    return `\0${this.compilation.report.lineAt(at)}\0`;
  }

  /** The JavaScript class. */
  implementation(symbol: ClassSymbol): string {
    return symbol.isOwn
      ? `C${(symbol as SourceClass).id}`
      : this.constant(this.imports, 'L', `$.implementationOf(${quote(symbol.name)})`);
  }

  /** The JavaClass of a type's erasure. */
  classObject(type: Type): string {
    const erased = erasure(type);
    if (erased.kind === 'array') return `${this.classObject(erased.element)}.arrayClass`;
    return this.constant(this.classObjects, 'K', `$.classFor(${quote(erasedName(erased))})`);
  }

  /** `classes` defines the job's classes, and `result` is what the script returns. */
  assemble(classes: string, twins: string, result: string): { script: string; lines: number[] } {
    const constants = (table: Map<string, string>): string =>
      [...table].map(([value, name]) => `const ${name} = ${value};`).join('');
    const lambdas = [...this.lambdas.values()].map(({ code }) => code).join('');
    const text = `(function ($) { 'use strict'; ${constants(this.imports)}${classes}${lambdas}${twins}\x000\0$.link(); ${constants(this.classObjects)} return ${result}; })`;
    const [first, ...rest] = text.replaceAll('\n', ' ').split(LINE_MARK);
    const [texts, lines] = [[first], [0]];
    for (let i = 0; i < rest.length; i += 2) {
      if (Number(rest[i]) === lines.at(-1)) texts[texts.length - 1] += rest[i + 1];
      else if (rest[i + 1] !== '') {
        lines.push(Number(rest[i]));
        texts.push(rest[i + 1]);
      }
    }
    return { script: texts.join('\n'), lines };
  }

  private constant(table: Map<string, string>, prefix: string, value: string): string {
    if (!table.has(value)) table.set(value, `${prefix}${table.size}`);
    return table.get(value)!;
  }
}

/** One JavaScript function that is being written. Java's `this` is `self` in it. */
export class Frame {
  /** The names of the methods that it calls and that may wait. */
  readonly calls = new Set<string>();
  private readonly locals = new Set<string>();
  private readonly labels = new Map<object, string>();

  constructor(
    readonly script: Script,
    readonly owner: SourceClass,
    readonly returns: Type = OBJECT,
    /** In a twin: the names of the methods that have one. */
    readonly blocking: Set<string> | null = null,
  ) {}

  temporary(): string {
    return this.local(`t${this.locals.size}`);
  }

  declare(variable: Variable): string {
    return this.local(variableName(variable));
  }

  label(statement: object): string {
    if (!this.labels.has(statement)) this.labels.set(statement, `l${this.labels.size}`);
    return this.labels.get(statement)!;
  }

  /** The object of an enclosing class. */
  thisOf(target: SourceClass): string {
    let code = 'self';
    for (let level = this.owner; level !== target; level = level.outer as SourceClass) code += `.outer${level.id}`;
    return code;
  }

  /** Puts the declarations of its variables in front of its finished code. */
  wrap(code: string): string {
    return `{${this.locals.size > 0 ? `let ${[...this.locals].join()};` : ''}${code}}`;
  }

  private local(name: string): string {
    this.locals.add(name);
    return name;
  }
}
