import { BLOCKING } from '../core/blocking';
import { erasedName } from './types/hierarchy';
import { langType, libraryClass } from './types/library';
import { findMethods, overriddenBy } from './types/members';
import { has, type ClassSymbol, type FieldSymbol, type MethodSymbol } from './types/symbols';
import type { Type } from './types/types';

/** For each class of the library: its constructor's count of parameters, its static names and its instance names. */
export type Manifest = Record<string, [constructor: number, statics: string, methods: string]>;

/** The count of parameters for each name; -1 for a field. */
type Names = Map<string, number>;

/** How to reach a library method from JavaScript. */
export interface Binding {
  /** To be tried in this order. None means that it is not simulated. */
  names: string[];
  /** Whether one of them is sure to be there. */
  isSure: boolean;
}

const THROWABLE = langType('Throwable').symbol;
const EXCEPTION_CONSTRUCTOR = /^new\$(String|Throwable|Exception|String\$(Throwable|Exception))?$/;

const exactNames = new WeakMap<MethodSymbol, string>();

/** `remove$int`. docs/java-internals.md has the rules. */
export function exactName(method: MethodSymbol): string {
  const simpleName = (type: Type): string =>
    erasedName(type)
      .replace(/^.*[.$]/, '')
      .replaceAll('[]', 'Array');
  if (!exactNames.has(method)) exactNames.set(method, `${method.name}$${method.parameters.map(simpleName).join('$')}`);
  return exactNames.get(method)!;
}

function parseNames(text: string): Names {
  return new Map(text.split(' ').map((entry) => [entry.split(':')[0], Number(entry.split(':')[1] ?? -1)]));
}

/** Matches the real signatures with what the library implements. */
export class Bindings {
  private readonly parsed = new Map<string, { statics: Names; methods: Names }>();
  private readonly subclasses = new Map<ClassSymbol, ClassSymbol[]>();
  private readonly exactNames: Set<string>;
  /** For each method that has a twin which can wait: the classes that have that twin. */
  private readonly waiting = new Map<string, string[]>();

  constructor(private readonly manifest: Manifest) {
    this.exactNames = new Set();
    for (const [className, [, statics, methods]] of Object.entries(manifest)) {
      for (const name of `${statics} ${methods}`.split(/:\d+ ?| /).filter((each) => each.includes('$'))) {
        const plain = name.slice(0, -BLOCKING.length);
        if (name.endsWith(BLOCKING)) this.waiting.set(plain, [...(this.waiting.get(plain) ?? []), className]);
        else this.exactNames.add(name);
      }
    }
  }

  get classNames(): string[] {
    return Object.keys(this.manifest);
  }

  isDefined(symbol: ClassSymbol): boolean {
    return !symbol.isOwn && Object.hasOwn(this.manifest, symbol.name);
  }

  isSimulated(symbol: ClassSymbol): boolean {
    return symbol.isOwn || this.isDefined(symbol) || symbol.ancestors.has(THROWABLE);
  }

  hasField(field: FieldSymbol): boolean {
    return has(field, 'static')
      ? field.constant() !== undefined || this.namesOf(field.owner).statics.has(field.name)
      : true;
  }

  /** `new` for the JavaScript constructor, or an exact name; null if it is not simulated. */
  ofConstructor(method: MethodSymbol): string | null {
    const { owner, parameters } = method;
    const exact = exactName(method);
    if (!this.isDefined(owner))
      return owner.ancestors.has(THROWABLE) && EXCEPTION_CONSTRUCTOR.test(exact) ? 'new' : null;
    if (this.namesOf(owner).statics.has(exact)) return exact;
    const length = owner === THROWABLE ? 2 : this.manifest[owner.name][0];
    const isValue = ['java.lang.String', 'java.lang.Boolean'].includes(owner.name);
    return !isValue && (parameters.length <= length || owner.constructors.length === 1) ? 'new' : null;
  }

  /** The class that has a static method, and its name there; null if it is not simulated. */
  ofStatic(method: MethodSymbol): string | null {
    if (has(method, 'nameOnly')) return null;
    const { statics } = this.namesOf(method.owner);
    if (statics.has(exactName(method))) return exactName(method);
    return this.plainServes(statics, method.owner, method) ? method.name : null;
  }

  /** `site` is the class of the receiver's static type, and `overridden` has the exact names that the job's classes define. */
  ofInstance(method: MethodSymbol, site: ClassSymbol, overridden = new Set<string>()): Binding {
    const family = [method, ...overriddenBy(method, site)].filter(({ owner }) => !owner.isOwn);
    const exact = [...new Set(family.map(exactName))];
    const holders = [...site.ancestors].filter((symbol) => this.isDefined(symbol));
    const present = exact.find((name) => holders.some((holder) => this.namesOf(holder).methods.has(name)));
    const withPlain = holders.find((holder) => this.namesOf(holder).methods.has(method.name));
    if (present && !withPlain) return { names: [present], isSure: true };
    const mayBeExact = exact.filter((name) => this.exactNames.has(name) || overridden.has(name));
    if (withPlain) {
      const serves = this.plainServes(this.namesOf(withPlain).methods, withPlain, method);
      return { names: serves ? [...mayBeExact, method.name] : mayBeExact, isSure: serves || present !== undefined };
    }
    // An object that the library makes may be of a class that it does not list.
    const isOverloaded = findMethods(site, method.name).length > 1;
    return { names: [...(isOverloaded ? exact : mayBeExact), method.name], isSure: false };
  }

  /** For the editor's warning. An abstract method counts as simulated if its class is. */
  mayRun(method: MethodSymbol, site: ClassSymbol): boolean {
    if (method.name === 'new') return this.ofConstructor(method) !== null;
    if (has(method, 'static')) return this.ofStatic(method) !== null;
    if (this.ofInstance(method, site).isSure) return true;
    const isOpen = has(method, 'abstract') && has(site, 'abstract');
    if (isOpen && (site.isOwn || this.isDefined(site) || this.isDefined(method.owner))) return true;
    return (
      this.subclassesOf(site).some((symbol) => this.ofInstance(method, symbol).isSure) ||
      (has(method, 'abstract') && site.outer !== null)
    );
  }

  /** The names under which the library calls a method that one of the job's overrides. */
  namesToOverride(method: MethodSymbol, site: ClassSymbol): string[] {
    const holders = [...site.ancestors]
      .filter((symbol) => this.isDefined(symbol))
      .map((symbol) => this.namesOf(symbol).methods);
    const exact = exactName(method);
    const overloads = findMethods(method.owner, method.name).filter((other) => !has(other, 'static'));
    const isOverloaded =
      overloads.length > 1 ||
      [...site.ancestors].some(
        (symbol) =>
          !symbol.isOwn &&
          (symbol.members.methods.get(method.name)?.filter((other) => !has(other, 'static')).length ?? 0) > 1,
      );
    const hasExact = holders.some((names) => names.has(exact));
    if (!isOverloaded) return hasExact || this.exactNames.has(exact) ? [method.name, exact] : [method.name];
    const others = overloads.filter((other) => other !== method);
    // The plain name is this overload's alone if every other has an exact name, or nothing has the plain one.
    const ownsPlain =
      !holders.some((names) => names.has(method.name)) ||
      (others.length > 0 && others.every((other) => holders.some((names) => names.has(exactName(other)))));
    return !hasExact && ownsPlain ? [exact, method.name] : [exact];
  }

  /** Whether a call of a library method, by this JavaScript name, may reach a twin. */
  mayWait({ owner }: MethodSymbol, name: string): boolean {
    return (this.waiting.get(name) ?? []).some((className) => libraryClass(className)?.ancestors.has(owner));
  }

  private plainServes(names: Names, holder: ClassSymbol, method: MethodSymbol): boolean {
    const length = names.get(method.name) ?? -1;
    if (length < 0) return false;
    const rivals = findMethods(holder, method.name).filter(
      (other) => has(other, 'static') === has(method, 'static') && !names.has(exactName(other)),
    );
    const fewest = Math.min(...rivals.map(({ parameters }) => parameters.length));
    return method.parameters.length <= Math.max(length, fewest);
  }

  private subclassesOf(site: ClassSymbol): ClassSymbol[] {
    if (!this.subclasses.has(site) && !site.isOwn)
      this.subclasses.set(
        site,
        this.classNames.flatMap((name) => (libraryClass(name)?.ancestors.has(site) ? [libraryClass(name)!] : [])),
      );
    return this.subclasses.get(site) ?? [];
  }

  private namesOf({ name }: ClassSymbol): { statics: Names; methods: Names } {
    if (!this.parsed.has(name)) {
      const [, statics, methods] = Object.hasOwn(this.manifest, name) ? this.manifest[name] : [0, '', ''];
      this.parsed.set(name, { statics: parseNames(statics), methods: parseNames(methods) });
    }
    return this.parsed.get(name)!;
  }
}
