import { FlinkError } from '../../../../data/errors';
import { flinkText } from '../../../../messages/en/java/flink';
import {
  arrayOf,
  Byte,
  Character,
  classFor,
  classOf,
  defaultValue,
  Double,
  Enum,
  Float,
  Integer,
  JavaClass,
  Long,
  Modifier,
  rawClass,
  Short,
  type FieldInfo,
  type JavaArray,
} from '../../../core';
import { rehash, type Sizing } from './rehash';

type Fields = Record<string, unknown>;

const BOXES: unknown[] = [Integer, Long, Double, Float, Short, Byte, Character];
/** Values that never change, and the one of their kind that a JVM has. */
const SHARED =
  /^(java\.(time|math|nio\.charset)\.|java\.util\.(regex\.Pattern|UUID|Locale)$|java\.io\.PrintStream$|org\.(slf4j|apache\.(log4j|logging))\.)/;

/** Whether a copy may be the object itself. */
export function isShared(value: object): boolean {
  if (
    BOXES.includes(value.constructor) ||
    value instanceof JavaClass ||
    value instanceof Error ||
    value instanceof RegExp
  )
    return true;
  if (value instanceof Enum) return !isOutdated(classOf(value));
  return Object.isFrozen(value) && !classOf(value).isOwn && !Array.isArray(value)
    ? true
    : SHARED.test(classOf(value).name);
}

/** After a restart action the job's classes are loaded anew, but its saved state still has objects of the old ones. */
export function isOutdated(type: JavaClass): boolean {
  return type.isOwn && classFor(type.name) !== type;
}

function successorOf(type: JavaClass): JavaClass {
  if (type.component) return successorOf(type.component).arrayClass;
  if (!isOutdated(type)) return type;
  const successor = classFor(type.name);
  if (!successor.isOwn) throw new FlinkError('ClassNotFoundException', flinkText.classIsGone(type.name));
  return successor;
}

export const isTransient = ({ modifiers }: FieldInfo): boolean => (modifiers & Modifier.transient) !== 0;

/** The same fields in the class that has the name now. Fields may come and go, but not change their type. */
function migrate(value: object): object {
  const old = classOf(value);
  if (value instanceof Enum) {
    const declaring = old.superclass!.isOwn ? old.superclass! : old;
    return Enum.valueOf$Class$String(successorOf(declaring), value.constantName);
  }
  const type = successorOf(old);
  const fresh: Fields = Object.assign(Object.create(type.implementation!.prototype), value);
  for (const { property } of old.instanceFields) delete fresh[property];
  // Flink makes a POJO with its constructor, and then sets the fields that were saved.
  const maker = type.members.constructors.find(({ parameters }) => parameters.length === 0);
  let blank: Fields | undefined;
  for (const field of type.instanceFields) {
    const { name } = rawClass(field.type);
    const before = old.instanceFields.find((other) => other.name === field.name);
    if (before && rawClass(before.type).name !== name)
      throw new FlinkError('StateMigrationException', flinkText.fieldChangedType(old.name, field.name));
    if (before) fresh[field.property] = (value as Fields)[before.property];
    else
      fresh[field.property] = maker ? (blank ??= type.construct(maker) as Fields)[field.property] : defaultValue(name);
  }
  return fresh;
}

/** The copy of one object, still pointing to the original's parts. */
function shallowCopy(value: object, dropsTransient: boolean): object {
  if (Array.isArray(value)) {
    const { component } = value as JavaArray;
    return component ? arrayOf(successorOf(component), value.slice()) : value.slice();
  }
  if (value instanceof Map) return new Map(value);
  if (value instanceof Set) return new Set(value);
  if (value instanceof Date) return new Date(value);
  if (ArrayBuffer.isView(value)) return structuredClone(value);
  const type = classOf(value);
  if (isOutdated(type)) return migrate(value);
  const fresh: Fields = Object.assign(Object.create(Object.getPrototypeOf(value)), value);
  if (dropsTransient && type.isOwn)
    for (const field of type.instanceFields.filter(isTransient))
      fresh[field.property] = defaultValue(rawClass(field.type).name);
  return fresh;
}

/** Copies all that an object can reach, keeping cycles and shared parts. It does not recurse, so a long chain is safe. */
export function deepCopy<T>(root: T, dropsTransient = false, sizing?: Sizing): T {
  const copies = new Map<object, object>();
  const unfinished: object[] = [];
  const copyOf = (value: unknown): unknown => {
    if (typeof value !== 'object' || value === null || isShared(value)) return value;
    let fresh = copies.get(value);
    if (!fresh) {
      copies.set(value, (fresh = shallowCopy(value, dropsTransient)));
      if (!(fresh instanceof Enum)) unfinished.push(fresh);
    }
    return fresh;
  };
  const result = copyOf(root) as T;
  for (let next = unfinished.pop(); next; next = unfinished.pop()) {
    if (Array.isArray(next)) for (let i = 0; i < next.length; i++) next[i] = copyOf(next[i]);
    else if (next instanceof Map || next instanceof Set) {
      const entries = [...next.entries()];
      next.clear();
      for (const [key, item] of entries) {
        if (next instanceof Map) next.set(copyOf(key), copyOf(item));
        else next.add(copyOf(key));
      }
    } else if (!ArrayBuffer.isView(next))
      for (const name of Object.keys(next)) (next as Fields)[name] = copyOf((next as Fields)[name]);
  }
  if (sizing) rehash([...copies.values()], sizing);
  return result;
}
