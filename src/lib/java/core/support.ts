import { javaText } from '../../messages/en/java/runtime';
import * as core from '.';
import {
  Byte,
  Character,
  classOf,
  CLASS,
  Double,
  exception,
  Float,
  Integer,
  Long,
  nonNull,
  NotSimulated,
  Short,
} from '.';
import type { Implementation, JavaArray, JavaClass } from '.';
import { createDeclarer } from './declare';

/** What a Java constructor makes its object with. See compiler/emit/creation.ts. */
type Maker = (new (...values: unknown[]) => object) & { surroundings?: object };

function wrapMaker(inner: Maker, surroundings: object | undefined, make: (values: unknown[]) => object): unknown {
  // Not an arrow function, since it is called with `new`.
  const maker = function (...values: unknown[]): object {
    return make(values);
  };
  return Object.assign(maker, { surroundings: { ...inner.surroundings, ...surroundings } });
}

function wrongBox(value: unknown, type: string): never {
  core.cast(nonNull(value), type);
  throw new TypeError(`A ${type} of the library is not a box`);
}

function refuse(message: string): never {
  throw new NotSimulated(message);
}

function cloneObject(self: object): object {
  if (!core.isInstance(self, 'java.lang.Cloneable')) throw exception('CloneNotSupportedException', classOf(self).name);
  return Object.assign(Object.create(Object.getPrototypeOf(self)), self);
}

/** The operations that only translated code needs. */
const operations = {
  refuse,
  present: (value: unknown, message: string): unknown => (value === undefined ? refuse(message) : value),

  unboxInt: (box: unknown): number => (box instanceof Integer ? box.value : wrongBox(box, 'java.lang.Integer')),
  unboxLong: (box: unknown): bigint => (box instanceof Long ? box.value : wrongBox(box, 'java.lang.Long')),
  unboxDouble: (box: unknown): number => (box instanceof Double ? box.value : wrongBox(box, 'java.lang.Double')),
  unboxFloat: (box: unknown): number => (box instanceof Float ? box.value : wrongBox(box, 'java.lang.Float')),
  unboxShort: (box: unknown): number => (box instanceof Short ? box.value : wrongBox(box, 'java.lang.Short')),
  unboxByte: (box: unknown): number => (box instanceof Byte ? box.value : wrongBox(box, 'java.lang.Byte')),
  unboxChar: (box: unknown): number => (box instanceof Character ? box.value : wrongBox(box, 'java.lang.Character')),
  unboxBoolean: (box: unknown): boolean => (typeof box === 'boolean' ? box : wrongBox(box, 'java.lang.Boolean')),

  castString: (value: unknown): unknown => (typeof value === 'string' ? value : core.cast(value, 'java.lang.String')),
  castTo: (value: unknown, type: Implementation): unknown =>
    value instanceof type ? value : core.cast(value, type.prototype[CLASS]),

  divisor<T extends number | bigint>(value: T): T {
    if (!value) throw exception('ArithmeticException', '/ by zero');
    return value;
  },

  /** Strings have no identity here, so equal texts leave the answer open. */
  sameString: (a: string | null, b: string | null): boolean =>
    a === b && (a === null || refuse(javaText.stringIdentity)),

  methodsOf: (value: unknown): unknown =>
    typeof value === 'object' ? value : classOf(value).implementation!.prototype,
  callEquals: (value: { equals?(other: unknown): boolean }, other: unknown): boolean =>
    value.equals ? value.equals(other) : value === other,
  callClone: (value: { clone?(): object }): object => (value.clone ? value.clone() : cloneObject(value)),
  /** An `Object[]` may really be a `String[]`. */
  storeChecked(array: JavaArray, index: number, value: unknown): unknown {
    core.element(array, index);
    const isSure = array.component?.isOwn || array.component?.has('final');
    if (isSure && value !== null && !core.isInstance(value, array.component))
      throw exception('ArrayStoreException', classOf(value).name);
    return (array[index] = value);
  },
  cloneArray: (array: JavaArray): JavaArray => core.arrayOf(array.component, array.slice()),

  /** For `super.toString()` and its like. */
  objectMethods: {
    equals: (self: object, other: unknown): boolean => self === other,
    hashCode: core.identityHash,
    toString: core.identityText,
    getClass: classOf,
    clone: cloneObject,
    finalize(): void {},
  },

  implementationOf(name: string): unknown {
    const type = core.libraryClass(name);
    return type.isSubtypeOf('java.lang.Throwable') ? core.throwableClass(type) : type.implementation;
  },

  capturing: (inner: Maker, fields: object): unknown =>
    wrapMaker(inner, fields, (values) => Object.assign(new inner(...values), fields)),
  enumConstant: (inner: Maker, name: string, position: number): unknown =>
    wrapMaker(inner, undefined, () => new inner(name, position)),

  initialize<T extends { isReady: boolean; initialize(): void }>(type: T): T {
    type.isReady = true;
    try {
      type.initialize();
    } catch (thrown) {
      const cause = core.caught(thrown);
      throw core.isInstance(cause, 'java.lang.Error') ? cause : exception('ExceptionInInitializerError', null, cause);
    }
    return type;
  },
};

/** What a translated job is given. */
export function createSupport(classes: Map<string, JavaClass>, methodLines: Map<unknown, number>): object {
  return { ...core, ...operations, ...createDeclarer(classes, methodLines) };
}
