import { declareText } from '../../../messages/en/java/compiler';
import { Modifier } from '../../core/generic-types';
import { constantOfField } from '../check/classes';
import type { ClassNode, MethodNode, TypeNode } from '../syntax/tree';
import { langType, OBJECT, STRING } from '../types/library';
import { sameSignature } from '../types/members';
import {
  addMethod,
  ClassSymbol,
  has,
  methodText,
  type FieldSymbol,
  type Members,
  type MethodSymbol,
  type Supertypes,
} from '../types/symbols';
import { arrayType, ERROR, typeText, VOID, type Type, type TypeVariable } from '../types/types';
import { addImplicitMembers } from './implicit-members';
import { declareTypeVariables, resolveType, resolveValueType } from './resolve-type';
import { Closure, type Scope } from './scope';

function binaryName({ name, modifiers }: ClassNode, around: Scope): string {
  const { owner, file } = around;
  if (!owner) return file.qualify(name);
  if (!(modifiers & (Modifier.local | Modifier.anonymous))) return `${owner.name}$${name}`;
  const count = (owner.localCounts.get(name) ?? 0) + 1;
  owner.localCounts.set(name, count);
  return `${owner.name}$${count}${name}`;
}

/** A class that the job declares. */
export class SourceClass extends ClassSymbol {
  readonly isOwn = true;
  readonly id: number;
  readonly closure: Closure;
  /** Where its members are visible. */
  readonly scope: Scope;
  readonly memberClasses = new Map<string, SourceClass>();
  /** How many local classes of each name it has so far, for their binary names. */
  readonly localCounts = new Map<string, number>();
  /** In the order of the source, constructors too. */
  readonly methods: { symbol: MethodSymbol; scope: Scope }[] = [];
  /** Whether each of its objects belongs to an object of `outer`. */
  readonly hasOuter: boolean;
  private isReadingSupertypes = false;

  constructor(
    readonly node: ClassNode,
    private readonly around: Scope,
    /** What an anonymous class extends or implements. */
    private readonly base: Type | null = null,
  ) {
    super(binaryName(node, around), node.name, node.modifiers, around.owner ?? null);
    const { compilation } = around;
    this.id = compilation.nextId();
    this.hasOuter = this.outer !== null && !has(this, 'static') && (this.isInnerMember || !around.isStatic);
    this.closure = new Closure(around.closure ?? null, false);
    compilation.closures.push(this.closure);
    compilation.classes.push(this);
    this.scope = around.child({
      classBody: this,
      closure: this.closure,
      typeVariables: this.typeParameters.slice(this.outerParameterCount),
    });
    addImplicitMembers(node, around);
    for (const member of node.classes) {
      if (this.memberClasses.has(member.name)) around.error(member, declareText.duplicate(member.name));
      else this.memberClasses.set(member.name, new SourceClass(member, this.scope));
    }
  }

  declaredClass(name: string): ClassSymbol | null {
    return this.memberClasses.get(name) ?? null;
  }

  // While its own `extends` clause is read, a class has inherited nothing yet.
  override get ancestors(): Set<ClassSymbol> {
    return this.isReadingSupertypes ? new Set([this]) : super.ancestors;
  }

  override get directSupertypes(): Type[] {
    return this.isReadingSupertypes ? [] : super.directSupertypes;
  }

  protected readTypeParameters(): TypeVariable[] {
    return declareTypeVariables(this.node.typeParameters, () => this.scope);
  }

  protected readSupertypes(): Supertypes {
    const { node, base } = this;
    if (base)
      return base.kind === 'class' && has(base.symbol, 'interface')
        ? { superclass: OBJECT, interfaces: [base] }
        : { superclass: base, interfaces: [] };
    this.isReadingSupertypes = true;
    const implied = has(this, 'enum')
      ? langType('Enum', this.type)
      : has(this, 'record')
        ? langType('Record')
        : has(this, 'interface')
          ? null
          : OBJECT;
    const superclass = node.superclass ? this.readSupertype(node.superclass, false) : implied;
    const interfaces = node.interfaces.map((each) => this.readSupertype(each, true));
    this.isReadingSupertypes = false;
    return { superclass, interfaces };
  }

  private readSupertype(node: TypeNode, wantsInterface: boolean): Type {
    const scope = this.around.child({ typeVariables: this.typeParameters });
    for (const [name, member] of this.memberClasses) scope.classes.set(name, member);
    const type = resolveType(node, scope);
    if (type.kind === 'unknown') return type;
    if (type.kind !== 'class' || has(type.symbol, 'final'))
      return scope.error(node, declareText.extendsFinal(typeText(type)));
    const reaches = (symbol: ClassSymbol): boolean =>
      (symbol instanceof SourceClass && symbol.isReadingSupertypes) ||
      symbol.directSupertypes.some(
        (parent) => parent.kind === 'class' && parent.symbol.isOwn && reaches(parent.symbol),
      );
    if (reaches(type.symbol)) return scope.error(this.node, declareText.cyclic(this.simpleName));
    if (has(type.symbol, 'interface') === wantsInterface) return type;
    return scope.error(
      node,
      (wantsInterface ? declareText.implementsClass : declareText.extendsInterface)(type.symbol.simpleName),
    );
  }

  protected readMembers(): Members {
    const members: Members = { fields: new Map(), methods: new Map() };
    for (const initializer of this.node.initializers) {
      if (initializer.kind !== 'field') continue;
      const { name, modifiers, node } = initializer.field;
      if (members.fields.has(name)) this.scope.error(initializer.field, declareText.duplicate(name));
      const type = resolveValueType(node!, this.scope);
      const field: FieldSymbol = {
        kind: 'field',
        owner: this,
        name,
        modifiers,
        type,
        declaration: initializer.field,
        constant: () => constantOfField(field),
      };
      members.fields.set(name, field);
      if (has(field, 'enum')) this.scope.compilation.strings.addName(name);
    }
    for (const node of this.node.methods) {
      const method = this.declareMethod(node);
      if (members.methods.get(method.name)?.some((other) => sameSignature(this, other, method)))
        this.scope.error(node, declareText.duplicate(methodText(method)));
      else addMethod(members, method);
    }
    if (has(this, 'enum')) {
      const common = {
        kind: 'method' as const,
        owner: this,
        modifiers: Modifier.public | Modifier.static,
        typeParameters: [],
        thrown: [],
        declaration: null,
      };
      addMethod(members, { ...common, name: 'values', parameters: [], returns: arrayType(this.type) });
      addMethod(members, { ...common, name: 'valueOf', parameters: [STRING], returns: this.type });
    }
    return members;
  }

  private declareMethod(node: MethodNode): MethodSymbol {
    const typeParameters = declareTypeVariables(node.typeParameters, () => scope);
    const scope: Scope = this.scope.child({ typeVariables: typeParameters, isStatic: has(node, 'static') });
    const isVarargs = node.parameters.some((parameter) => has(parameter, 'varargs'));
    const symbol: MethodSymbol = {
      kind: 'method',
      owner: this,
      name: node.returns ? node.name : 'new',
      modifiers: node.modifiers | (isVarargs ? Modifier.varargs : 0),
      typeParameters,
      parameters: node.parameters.map((parameter) =>
        parameter.node ? resolveValueType(parameter.node, scope) : ERROR,
      ),
      returns: node.returns ? resolveType(node.returns, scope) : VOID,
      thrown: node.throws.map((each) => resolveType(each, scope)),
      declaration: node,
    };
    this.methods.push({ symbol, scope });
    return symbol;
  }
}
