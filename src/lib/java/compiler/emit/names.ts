import type { Compilation } from '../compilation';
import type { SourceClass } from '../declare/source-class';
import { findField, overriddenBy } from '../types/members';
import { has, type ClassSymbol, type FieldSymbol, type MethodSymbol } from '../types/symbols';

const safe = (name: string): string => name.replace(/\W/g, (letter) => `$${letter.charCodeAt(0).toString(16)}$`);

/** What the job's fields and methods are called in JavaScript. A `$` keeps each apart from the names that every object has. */
export class Names {
  /** The library's names that the job's classes and lambdas override. */
  readonly overridden = new Set<string>();
  private readonly methods = new Map<MethodSymbol, string[]>();

  constructor(private readonly compilation: Compilation) {
    for (const { methods } of compilation.classes) for (const { symbol } of methods) this.all(symbol);
  }

  field({ owner, name }: FieldSymbol): string {
    if (!owner.isOwn) return name;
    const hides = owner.superclass?.kind === 'class' && findField(owner.superclass.symbol, name);
    return `$${safe(name)}${hides ? `$$${(owner as SourceClass).id}` : ''}`;
  }

  /** The name under which the job calls one of its own methods. */
  method(method: MethodSymbol): string {
    return this.all(method)[0];
  }

  /** One of the job's methods has a name of its own, and those of all that it overrides. */
  all(method: MethodSymbol): string[] {
    if (!this.methods.has(method)) {
      const inherited =
        has(method, 'static') || has(method, 'private') ? [] : this.inherited(overriddenBy(method), method.owner);
      const isOfEnum = !method.declaration;
      const own = isOfEnum
        ? method.name === 'values'
          ? 'values'
          : 'valueOf$String'
        : `${safe(method.name)}$$${this.compilation.nextId()}`;
      this.methods.set(method, [...new Set([own, ...inherited])]);
    }
    return this.methods.get(method)!;
  }

  /** The names that a method of `site` needs in order to override these. */
  inherited(methods: MethodSymbol[], site: ClassSymbol): string[] {
    const names = methods.flatMap((method) =>
      method.owner.isOwn ? this.all(method) : this.compilation.bindings.namesToOverride(method, site),
    );
    for (const name of names) this.overridden.add(name);
    return [...new Set(names)];
  }
}
