import type { Compilation } from '../compilation';
import type { Constant, Span, Statement, StatementOf } from '../syntax/tree';
import { has, type ClassSymbol, type FieldSymbol } from '../types/symbols';
import { ERROR, type Type, type TypeVariable } from '../types/types';
import type { FileScope } from './file-scope';
import type { SourceClass } from './source-class';

/** A local variable or a parameter. */
export interface Variable {
  kind: 'variable';
  id: number;
  name: string;
  type: Type;
  declaration: Span;
  isFinal: boolean;
  constant?: Constant;
  /** The lambda or class whose code declares it. */
  closure: Closure;
  visibleFrom: number;
}

/** What a name, or a name after a dot, turned out to be. */
export type Meaning =
  | { kind: 'variable'; variable: Variable }
  /** `owner` is the enclosing class whose object has the field, where no target is written. */
  | { kind: 'field'; field: FieldSymbol; owner: SourceClass | null }
  | { kind: 'length' }
  | { kind: 'type'; type: Type }
  | { kind: 'package'; name: string }
  /** A member of a class that has no signatures. */
  | { kind: 'unknown'; name: string };

/** A lambda or a class: what carries variables of the code around it. */
export class Closure {
  readonly captures = new Set<Variable>();
  /** Local classes that it makes or extends. It must carry what they capture. */
  readonly needs = new Set<SourceClass>();
  /** For a lambda: whether it uses `this`. For a class: whether it uses the object of its outer class. */
  usesOuter = false;

  constructor(
    readonly parent: Closure | null,
    readonly isLambda: boolean,
  ) {}

  capture(variable: Variable): void {
    if (this === variable.closure || !this.isInside(variable.closure)) return;
    this.captures.add(variable);
    this.parent!.capture(variable);
  }

  private isInside(other: Closure): boolean {
    return this.parent !== null && (this.parent === other || this.parent.isInside(other));
  }
}

interface Roles {
  /** The members of this class are in scope. */
  classBody?: SourceClass;
  /** No `this` reaches in from the class around it. */
  isStatic?: boolean;
  /** A method, lambda or initialiser begins here, and this checks its `return` statements. */
  onReturn?: (statement: StatementOf<'return'>, scope: Scope) => void;
  /** The same for a switch expression. */
  onYield?: (statement: StatementOf<'yield'>, scope: Scope) => void;
  /** What `break` or `continue` can leave. */
  statement?: Statement;
  /** Final fields may be assigned here. */
  initializes?: boolean;
  /** In a field's initialiser: where that field is declared. */
  fieldAt?: number;
  closure?: Closure;
  typeVariables?: TypeVariable[];
}

/** One level of names. A variable is visible from its declaration on, so a lambda can be checked after later code. */
export class Scope {
  readonly variables = new Map<string, Variable>();
  readonly classes = new Map<string, ClassSymbol>();
  readonly compilation: Compilation;
  readonly owner: SourceClass;
  readonly closure: Closure;

  constructor(
    readonly file: FileScope,
    readonly parent: Scope | null,
    readonly roles: Roles,
  ) {
    this.compilation = file.compilation;
    this.owner = (roles.classBody ?? parent?.owner)!;
    this.closure = (roles.closure ?? parent?.closure)!;
  }

  /** Whether there is no `this` here. */
  get isStatic(): boolean {
    return !this.roles.classBody && (this.roles.isStatic === true || (this.parent?.isStatic ?? true));
  }

  /** A supertype without signatures, of any class around here. A name that is not found may come from it. */
  get unknownAncestor(): Type | undefined {
    return this.roles.classBody?.unknownAncestor ?? this.parent?.unknownAncestor;
  }

  child(roles: Roles = {}): Scope {
    return new Scope(this.file, this, roles);
  }

  /** The nearest level that passes the test, within the present method or lambda. */
  findInBody(test: (roles: Roles) => unknown): Scope | null {
    if (test(this.roles)) return this;
    return this.roles.onReturn || this.roles.classBody ? null : (this.parent?.findInBody(test) ?? null);
  }

  /** From here outwards. `isStatic` says that the object of that level's class is out of reach. */
  *levels(isStatic = false): Generator<{ scope: Scope; isStatic: boolean }> {
    for (let scope = this as Scope | null; scope; scope = scope.parent) {
      isStatic ||= scope.roles.isStatic === true;
      yield { scope, isStatic };
      isStatic ||= scope.roles.classBody !== undefined && has(scope.roles.classBody, 'static');
    }
  }

  /** Notes that code here uses the object of an enclosing class. */
  useThis(owner: SourceClass): void {
    for (let closure: Closure | null = this.closure; closure && closure !== owner.closure; closure = closure.parent)
      closure.usesOuter = true;
  }

  error(place: Span, message: string): Type {
    this.compilation.report.error(place, message);
    return ERROR;
  }
}
