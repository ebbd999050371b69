import libraryHeaders from '../signatures/headers.json';
import { Modifier, parseType, type GenericType, type Header } from './generic-types';

/** The JavaScript class behind a Java class or interface. */
export type Implementation<T = object> = abstract new (...values: never[]) => T;

/** `name` is the simple name. Values are as the job's code has them, with primitives boxed and `{…}` as an array. */
export interface Annotation {
  name: string;
  values: Record<string, unknown>;
}

interface Member {
  name: string;
  /** What it is called in JavaScript. */
  property: string;
  modifiers: number;
  annotations: Annotation[];
}

export interface FieldInfo extends Member {
  type: GenericType;
}

export interface MethodInfo extends Member {
  parameters: { name: string; type: GenericType; annotations: Annotation[] }[];
  returns: GenericType;
}

/** What a class of the job itself declares, in the order of its source. A library class lists nothing. */
export interface Members {
  fields: FieldInfo[];
  methods: MethodInfo[];
  constructors: MethodInfo[];
  annotations: Annotation[];
}

const HEADERS = libraryHeaders as unknown as Record<string, Header>;
const NO_MEMBERS: Members = { fields: [], methods: [], constructors: [], annotations: [] };
const UNKNOWN: Header = [Modifier.public, [], 'java.lang.Object', []];
const ARRAY: Header = [Modifier.public | Modifier.final, [], 'java.lang.Object', ['java.io.Serializable']];
const DESCRIPTORS = new Map(
  Object.entries({ boolean: 'Z', byte: 'B', char: 'C', short: 'S', int: 'I', long: 'J', float: 'F', double: 'D' }),
);

/** The key under which a prototype holds its JavaClass. */
export const CLASS = Symbol('class');

/** What `Foo.class` is. It holds what reflection would tell Flink or a JSON library. */
export class JavaClass {
  /** Null for a primitive, an array, or a library class that is not simulated. */
  implementation: Implementation | null = null;
  /** For an array class. */
  component: JavaClass | null = null;
  /** Whether the job declares it. */
  isOwn = false;
  /** The line that declares it; 0 in the library. */
  line = 0;
  simpleName: string;
  readonly modifiers: number;
  readonly typeParameters: string[];
  readonly genericSuperclass: GenericType | null;
  readonly genericInterfaces: GenericType[];
  describe: () => Members = () => NO_MEMBERS;
  private described: Members | null = null;
  private ancestry: Set<JavaClass> | null = null;
  private array: JavaClass | null = null;

  constructor(
    /** As `getName()` gives it. */
    readonly name: string,
    [modifiers, typeParameters, superclass, interfaces]: Header,
  ) {
    this.simpleName = name.replace(/^.*[.$]/, '');
    this.modifiers = modifiers;
    this.typeParameters = typeParameters.map((parameter) => parameter.split(':')[0]);
    this.genericSuperclass = superclass === null ? null : parseType(superclass);
    this.genericInterfaces = interfaces.map(parseType);
  }

  get members(): Members {
    return (this.described ??= this.describe());
  }

  get superclass(): JavaClass | null {
    return this.genericSuperclass && rawClass(this.genericSuperclass);
  }

  /** Itself, and all that it extends or implements. */
  get supertypes(): Set<JavaClass> {
    if (this.ancestry) return this.ancestry;
    const direct = [this.genericSuperclass ?? [], this.genericInterfaces].flat().map(rawClass);
    return (this.ancestry = new Set([this, ...direct.flatMap((parent) => [...parent.supertypes])]));
  }

  /** The job's fields that each object has, those of superclasses first. */
  get instanceFields(): FieldInfo[] {
    const own = this.members.fields.filter(({ modifiers }) => !(modifiers & Modifier.static));
    return [...(this.superclass?.instanceFields ?? []), ...own];
  }

  get primitive(): boolean {
    return DESCRIPTORS.has(this.name) || this.name === 'void';
  }

  get arrayClass(): JavaClass {
    if (this.array) return this.array;
    const element = this.component ? this.name : (DESCRIPTORS.get(this.name) ?? `L${this.name};`);
    this.array = new JavaClass(`[${element}`, ARRAY);
    this.array.component = this;
    this.array.simpleName = `${this.simpleName}[]`;
    return this.array;
  }

  has(modifier: keyof typeof Modifier): boolean {
    return (this.modifiers & Modifier[modifier]) !== 0;
  }

  isSubtypeOf(other: JavaClass | string): boolean {
    const target = typeof other === 'string' ? classFor(other) : other;
    if (this.supertypes.has(target)) return true;
    if (this.component && target.component) return this.component.isSubtypeOf(target.component);
    // Two names may share one implementation, as SourceFunction does in Flink 1 and 2.
    const twin = target.implementation?.prototype[CLASS] as JavaClass | undefined;
    return (twin !== undefined && this.supertypes.has(twin)) || (target.name === 'java.lang.Object' && !this.primitive);
  }

  /** Runs one of `members.constructors`. Primitive parameters take unboxed values. */
  construct(constructor: MethodInfo, values: unknown[] = []): object {
    const type = this.implementation as unknown as Record<string, (...values: unknown[]) => object>;
    return type[constructor.property](type, ...values);
  }

  /** An object of the job's class with every field at its default, as deserialisation makes it. No Java constructor runs. */
  allocate(): object {
    return new (this.implementation as new () => object)();
  }

  toString(): string {
    return this.primitive ? this.name : `${this.has('interface') ? 'interface' : 'class'} ${this.name}`;
  }
}

const libraryClasses = new Map<string, JavaClass>();
let jobClasses = new Map<string, JavaClass>();

/** The class of this binary name, or of a primitive's keyword. */
export function classFor(name: string): JavaClass {
  return jobClasses.get(name) ?? libraryClass(name);
}

export function libraryClass(name: string): JavaClass {
  let found = libraryClasses.get(name);
  if (!found) {
    const isPrimitive = DESCRIPTORS.has(name) || name === 'void';
    const header = Object.hasOwn(HEADERS, name) ? HEADERS[name] : UNKNOWN;
    libraryClasses.set(name, (found = new JavaClass(name, isPrimitive ? [Modifier.public, [], null, []] : header)));
  }
  return found;
}

export function namesInSignatures(): string[] {
  return Object.keys(HEADERS);
}

/** A type without its arguments. A variable counts as Object. */
export function rawClass(type: GenericType): JavaClass {
  if (type.kind === 'class') return classFor(type.name);
  if (type.kind === 'array') return rawClass(type.element).arrayClass;
  return type.kind === 'wildcard' && type.upper ? rawClass(type.upper) : classFor('java.lang.Object');
}

/** Makes names mean the classes of one loaded job, until the next call. */
export function useJobClasses(classes: Map<string, JavaClass>): void {
  jobClasses = classes;
}
