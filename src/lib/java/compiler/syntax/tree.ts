/** The syntax tree. The checker makes it the typed tree by filling in the optional fields. */
import type { Closure, Meaning, Variable } from '../declare/scope';
import type { SourceClass } from '../declare/source-class';
import type { MethodSymbol } from '../types/symbols';
import type { PrimitiveName, Type } from '../types/types';

export interface Span {
  start: number;
  end: number;
  /** Where javac points: the operator of `a + b`, the dot of `a.b`, the name of a declaration. */
  at: number;
}

export interface NamedType extends Span {
  kind: 'named';
  outer: NamedType | null;
  name: string;
  /** Empty for `<>`. */
  args: TypeNode[] | null;
}

export type TypeNode =
  | NamedType
  | (Span & { kind: 'primitive'; name: PrimitiveName })
  | (Span & { kind: 'array'; element: TypeNode })
  | (Span & { kind: 'wildcard'; upper: TypeNode | null; lower: TypeNode | null });

export type Constant = number | bigint | string | boolean;

/** What a call, a `new` or a method reference was resolved to. */
export interface Invocation {
  method: MethodSymbol;
  /** The type in which the method was looked up. */
  site: Type;
  /** The element type of the array that the last arguments go into; null unless it is a varargs call. */
  spread: Type | null;
  thrown: Type[];
}

/** The interface that a lambda or method reference became. */
export interface FunctionTarget {
  method: MethodSymbol;
  parameters: Type[];
  returns: Type;
  thrown: Type[];
  /** The further interfaces of a cast such as `(Runnable & Serializable)`. */
  markers: Type[];
}

export interface ExpressionFields {
  literal: { value: Constant | null; of: PrimitiveName | 'String' | 'null' };
  name: { name: string; meaning?: Meaning };
  select: { target: Expression; name: string; meaning?: Meaning };
  this: { qualifier: Expression | null; owner?: SourceClass };
  super: { qualifier: Expression | null; owner?: SourceClass };
  /** Only in front of `::`. */
  type: { node: TypeNode };
  class: { node: TypeNode; of?: Type };
  call: {
    target: Expression | null;
    name: string;
    typeArgs: TypeNode[];
    args: Expression[];
    /** Where its opening bracket is. */
    open: number;
    invocation?: Invocation;
    /** With no target: the class whose object is called. */
    owner?: SourceClass;
  };
  /** `this(…)` or `super(…)`. */
  construct: {
    isSuper: boolean;
    outer: Expression | null;
    args: Expression[];
    invocation?: Invocation;
    owner?: SourceClass;
  };
  new: {
    outer: Expression | null;
    node: NamedType;
    args: Expression[];
    body: ClassNode | null;
    invocation?: Invocation;
    anonymous?: SourceClass;
    /** The enclosing class whose object an inner class gets, where none is written. */
    owner?: SourceClass;
  };
  /** `node` is the type of the whole array; null for a bare `{…}`. */
  array: { node: TypeNode | null; sizes: Expression[]; items: Expression[] | null };
  index: { array: Expression; index: Expression };
  unary: { operator: string; operand: Expression };
  update: { operator: '+' | '-'; prefix: boolean; operand: Expression };
  binary: { operator: string; left: Expression; right: Expression };
  /** The operator is without its `=`. */
  assign: { operator: string; left: Expression; right: Expression };
  conditional: { condition: Expression; then: Expression; otherwise: Expression };
  cast: { nodes: TypeNode[]; operand: Expression };
  instanceof: { operand: Expression; node: TypeNode; binding: VariableNode | null; of?: Type };
  lambda: { parameters: VariableNode[]; body: Expression | Block; target?: FunctionTarget; closure?: Closure };
  reference: {
    source: Expression;
    name: string;
    target?: FunctionTarget;
    closure?: Closure;
    /** The call that it stands for, with `parameters` and `receiver` as its variables. */
    call?: Expression;
    parameters?: Variable[];
    receiver?: Variable;
  };
  switch: { subject: Expression; cases: SwitchCase[] };
}

export type ExpressionOf<K extends keyof ExpressionFields> = Span & {
  kind: K;
  type?: Type;
  constant?: Constant;
} & ExpressionFields[K];

export type Expression = { [K in keyof ExpressionFields]: ExpressionOf<K> }[keyof ExpressionFields];

export interface SwitchCase extends Span {
  labels: Expression[];
  isDefault: boolean;
  /** `case … ->`, which does not fall through. */
  isRule: boolean;
  body: Statement[];
}

export interface CatchClause extends Span {
  parameter: VariableNode;
  nodes: TypeNode[];
  body: Block;
  types?: Type[];
}

export interface StatementFields {
  block: { body: Statement[] };
  variables: { variables: VariableNode[] };
  class: { declaration: ClassNode; symbol?: SourceClass };
  expression: { expression: Expression };
  if: { condition: Expression; then: Statement; otherwise: Statement | null };
  /** `while` too. */
  for: { init: Statement[]; condition: Expression | null; update: Expression[]; body: Statement };
  do: { body: Statement; condition: Expression };
  each: { variable: VariableNode; source: Expression; body: Statement; element?: Type };
  switch: { subject: Expression; cases: SwitchCase[] };
  labeled: { label: string; body: Statement };
  break: { label: string | null; target?: Statement };
  continue: { label: string | null; target?: Statement };
  return: { value: Expression | null };
  yield: { value: Expression; target?: ExpressionOf<'switch'> };
  throw: { value: Expression };
  try: { resources: VariableNode[]; body: Block; catches: CatchClause[]; cleanup: Block | null; closes?: Expression[] };
  synchronized: { lock: Expression; body: Block };
  assert: { condition: Expression; detail: Expression | null };
}

export type StatementOf<K extends keyof StatementFields> = Span & { kind: K } & StatementFields[K];
export type Statement = { [K in keyof StatementFields]: StatementOf<K> }[keyof StatementFields];
export type Block = StatementOf<'block'>;

export interface AnnotationNode extends Span {
  /** Without its package: `Data`, `Builder.Default`. */
  name: string;
  isQualified: boolean;
  values: Map<string, Expression>;
}

export interface Declaration extends Span {
  name: string;
  modifiers: number;
  annotations: AnnotationNode[];
}

/** A field, a local variable or a parameter. */
export interface VariableNode extends Declaration {
  /** Null where it is inferred. */
  node: TypeNode | null;
  value: Expression | null;
  variable?: Variable;
}

export interface TypeParameterNode {
  name: string;
  bounds: TypeNode[];
}

export interface MethodNode extends Declaration {
  typeParameters: TypeParameterNode[];
  /** Null for a constructor. */
  returns: TypeNode | null;
  parameters: VariableNode[];
  throws: TypeNode[];
  body: Block | null;
  /** A record's constructor that has no parameter list. */
  isCompact?: boolean;
}

/** A field or an initialiser block, in the order in which they run. */
export type Initializer = { kind: 'field'; field: VariableNode } | { kind: 'block'; isStatic: boolean; block: Block };

export interface ClassNode extends Declaration {
  typeParameters: TypeParameterNode[];
  superclass: TypeNode | null;
  interfaces: TypeNode[];
  /** Of a record. */
  components: VariableNode[];
  /** An enum's constants are its first fields, each with a `new` as its value. */
  initializers: Initializer[];
  methods: MethodNode[];
  classes: ClassNode[];
}

export interface ImportNode extends Span {
  name: string;
  isStatic: boolean;
  /** Ends in `.*`. */
  onDemand: boolean;
}

export interface FileNode {
  start: number;
  end: number;
  packageName: string;
  imports: ImportNode[];
  classes: ClassNode[];
  /** Whether its first class was made up to hold loose statements and methods. */
  isSnippet: boolean;
}
