import { Modifier } from '../../core/generic-types';
import type { Constant, MethodNode, VariableNode } from '../syntax/tree';
import { classType, typeText, type ClassType, type Type, type TypeVariable } from './types';

export function has({ modifiers }: { modifiers: number }, modifier: keyof typeof Modifier): boolean {
  return (modifiers & Modifier[modifier]) !== 0;
}

export interface FieldSymbol {
  kind: 'field';
  owner: ClassSymbol;
  name: string;
  modifiers: number;
  type: Type;
  /** Its value, if it is a compile-time constant. */
  constant(): Constant | undefined;
  /** Null in the library. */
  declaration: VariableNode | null;
}

export interface MethodSymbol {
  kind: 'method';
  owner: ClassSymbol;
  /** `new` for a constructor. */
  name: string;
  modifiers: number;
  typeParameters: TypeVariable[];
  parameters: Type[];
  returns: Type;
  thrown: Type[];
  /** Null in the library, and for what the language adds. */
  declaration: MethodNode | null;
}

export interface Members {
  fields: Map<string, FieldSymbol>;
  methods: Map<string, MethodSymbol[]>;
}

export interface Supertypes {
  /** Null for Object and for interfaces. */
  superclass: Type | null;
  interfaces: Type[];
}

/** A class or interface, of the library or of the job. Its parts are read when they are first needed. */
export abstract class ClassSymbol {
  readonly kind = 'class';
  abstract readonly isOwn: boolean;
  private parameters?: TypeVariable[];
  private parents?: Supertypes;
  private declared?: Members;
  private ancestry?: Set<ClassSymbol>;

  constructor(
    /** The binary name: `java.util.Map$Entry`. */
    readonly name: string,
    /** Empty for an anonymous class. */
    readonly simpleName: string,
    readonly modifiers: number,
    /** The class in whose text it stands. */
    readonly outer: ClassSymbol | null,
  ) {}

  abstract declaredClass(name: string): ClassSymbol | null;
  protected abstract readTypeParameters(): TypeVariable[];
  protected abstract readSupertypes(): Supertypes;
  protected abstract readMembers(): Members;

  /** Whether it is a member class whose objects belong to an object of `outer`. */
  get isInnerMember(): boolean {
    return this.outer !== null && !(this.modifiers & (Modifier.static | Modifier.local | Modifier.anonymous));
  }

  get outerParameterCount(): number {
    return this.isInnerMember ? this.outer!.typeParameters.length : 0;
  }

  get typeParameters(): TypeVariable[] {
    return (this.parameters ??= [
      ...(this.isInnerMember ? this.outer!.typeParameters : []),
      ...this.readTypeParameters(),
    ]);
  }

  /** The type of `this`. */
  get type(): ClassType {
    return classType(this, this.typeParameters);
  }

  get superclass(): Type | null {
    return this.supertypes.superclass;
  }

  get interfaces(): Type[] {
    return this.supertypes.interfaces;
  }

  get directSupertypes(): Type[] {
    return this.superclass ? [this.superclass, ...this.interfaces] : this.interfaces;
  }

  /** Itself, then its superclasses, then its interfaces. */
  get ancestors(): Set<ClassSymbol> {
    if (this.ancestry) return this.ancestry;
    const all = this.directSupertypes.flatMap((parent) =>
      parent.kind === 'class' ? [...parent.symbol.ancestors] : [],
    );
    const isInterface = (symbol: ClassSymbol): boolean => has(symbol, 'interface');
    return (this.ancestry = new Set([
      this,
      ...all.filter((symbol) => !isInterface(symbol)),
      ...all.filter(isInterface),
    ]));
  }

  /** A supertype that has no signatures, and so may have any member. */
  get unknownAncestor(): Type | undefined {
    for (const { directSupertypes } of this.ancestors) {
      const unknown = directSupertypes.find(({ kind }) => kind === 'unknown');
      if (unknown) return unknown;
    }
    return undefined;
  }

  get members(): Members {
    return (this.declared ??= this.readMembers());
  }

  get constructors(): MethodSymbol[] {
    return this.members.methods.get('new') ?? [];
  }

  get outermost(): ClassSymbol {
    return this.outer?.outermost ?? this;
  }

  private get supertypes(): Supertypes {
    return (this.parents ??= this.readSupertypes());
  }
}

export function addMethod({ methods }: Members, method: MethodSymbol): void {
  methods.set(method.name, [...(methods.get(method.name) ?? []), method]);
}

export function methodText({ name, owner, parameters }: MethodSymbol, types = parameters): string {
  return `${name === 'new' ? owner.simpleName : name}(${types.map(typeText).join(', ')})`;
}
