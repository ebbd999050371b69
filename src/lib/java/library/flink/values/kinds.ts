import { Outline } from '../../../../data/model';
import {
  box,
  Byte,
  Character,
  classOf,
  Double,
  each,
  Enum,
  Float,
  Integer,
  Long,
  Modifier,
  NotSimulated,
  rawClass,
  Short,
  toText,
  type FieldInfo,
  type JavaArray,
  type JavaClass,
  type JavaIterable,
} from '../../../core';
import { entriesOf, type JavaMap } from '../collections';
import { pojoFields } from '../types/pojo-rules';
import { deepCopy, isOutdated, isShared, isTransient } from './deep-copy';
import { Row } from './row';
import { Tuple, TUPLE_CLASSES } from './tuples';

type Fields = Record<string, unknown>;

/** How the objects of one class are copied and shown. It is worked out once, since every record needs both. */
interface Kind {
  copy(value: never): unknown;
  outline(value: never): unknown;
}

let kinds = new Map<unknown, Kind>();

/** For when the job's classes are loaded anew. */
export function forgetKinds(): void {
  kinds = new Map();
}

export function kindOf(value: object): Kind {
  let kind = kinds.get(value.constructor);
  if (!kind) kinds.set(value.constructor, (kind = { copy: copierFor(value), outline: outlinerFor(value) }));
  return kind;
}

/** Deeper than this, a record may well contain itself. */
const DEEPEST_TREE = 40;
const TOO_DEEP = Symbol('too deep');
let depth = 0;

function copyPart(value: unknown): unknown {
  if (typeof value !== 'object' || value === null) return value;
  if (++depth > DEEPEST_TREE) throw TOO_DEEP;
  const fresh = kindOf(value).copy(value as never);
  depth--;
  return fresh;
}

export function copyRecord(value: object): unknown {
  const outer = depth;
  try {
    return copyPart(value);
  } catch (thrown) {
    depth = outer;
    if (thrown !== TOO_DEEP) throw thrown;
    return deepCopy(value);
  }
}

const same = (value: unknown): unknown => value;

function isAllOwn(type: JavaClass): boolean {
  return type.isOwn ? isAllOwn(type.superclass!) : /^java\.lang\.(Object|Record)$/.test(type.name);
}

function copierFor(sample: object): Kind['copy'] {
  // The engine's own lists and records.
  if (sample.constructor === Object)
    return (value: Fields) => Object.fromEntries(Object.entries(value).map(([name, part]) => [name, copyPart(part)]));
  if (Array.isArray(sample)) return (value: JavaArray) => (value.component ? deepCopy(value) : value.map(copyPart));
  if (isShared(sample)) return same;
  if (TUPLE_CLASSES.some((type) => type === sample.constructor)) return (value: Tuple) => value.mapped(copyPart);
  const type = classOf(sample);
  const fields = !isOutdated(type) && isAllOwn(type) && pojoFields(type);
  if (!fields) return deepCopy;
  const properties = fields.map(({ property }) => property);
  // Flink makes a POJO's copy with its constructor, which is all that sets a transient field.
  const maker =
    type.instanceFields.some(isTransient) &&
    type.members.constructors.find(({ parameters }) => parameters.length === 0);
  return (value: Fields) => {
    const fresh = (maker ? type.construct(maker) : type.allocate()) as Fields;
    for (const property of properties) fresh[property] = copyPart(value[property]);
    return fresh;
  };
}

const longOutline = (value: bigint): unknown => {
  const near = Number(value);
  return Number.isSafeInteger(near) ? near : String(value);
};

/** A number where JavaScript writes it as Java does, and Java's text otherwise. */
function doubleOutline(boxed: Double): unknown {
  const size = Math.abs(boxed.value);
  return size >= 1e-3 && size < 1e7 && !Number.isInteger(size) ? boxed.value : boxed.toString();
}

function floatOutline(boxed: Float): unknown {
  const text = boxed.toString();
  return String(Number(text)) === text ? Number(text) : text;
}

/** What a field or element of this type holds, ready to be shown. */
export function shownAs(typeName: string, value: unknown): unknown {
  return typeName === 'int' ? value : typeName === 'long' ? longOutline(value as bigint) : box(typeName, value);
}

export const isWritten = ({ modifiers }: FieldInfo): boolean => !(modifiers & Modifier.synthetic);

function* shownItems(array: JavaArray): Generator<unknown> {
  for (const item of array) yield shownAs(array.component.name, item);
}

function fieldsOutliner(type: JavaClass): Kind['outline'] {
  const fields = type.instanceFields.filter(isWritten);
  const names = fields.map(({ name }) => name);
  const types = fields.map((field) => rawClass(field.type).name);
  const label = type.has('anonymous') || type.has('lambda') ? '' : type.simpleName;
  return (value: Fields) =>
    new Outline(
      'fields',
      label,
      fields.map(({ property }, place) => shownAs(types[place], value[property])),
      names.length,
      names,
    );
}

function outlinerFor(sample: object): Kind['outline'] {
  if (sample.constructor === Object) return same;
  if (Array.isArray(sample))
    return (value: JavaArray) => (value.component ? new Outline('list', '', shownItems(value), value.length) : value);
  if (sample instanceof Integer || sample instanceof Short || sample instanceof Byte)
    return (boxed: Integer) => boxed.value;
  if (sample instanceof Long) return (boxed: Long) => longOutline(boxed.value);
  if (sample instanceof Double) return doubleOutline;
  if (sample instanceof Float) return floatOutline;
  if (sample instanceof Character) return toText;
  if (sample instanceof Enum) return (constant: Enum) => constant.constantName;
  if (sample instanceof Tuple) return (tuple: Tuple) => tuple.fields();
  if (sample instanceof Row)
    return (row: Row) => new Outline('list', row.kind.shortString(), row.items, row.items.length);
  const type = classOf(sample);
  if (type.isOwn && isAllOwn(type)) return fieldsOutliner(type);
  if (type.isSubtypeOf('java.util.Map')) return (map: JavaMap) => new Outline('map', '', entriesOf(map), map.size());
  if (type.isSubtypeOf('java.util.Collection'))
    return (items: JavaIterable & { size(): number }) => new Outline('list', '', each(items), items.size());
  if (type.isOwn) return fieldsOutliner(type);
  // An identity hash would be used up by looking.
  return sample.toString === Object.prototype.toString ? () => `‹${type.simpleName}›` : textOrName;
}

/** Looking at a value must not stop the job, also where its text is not simulated. */
function textOrName(value: object): string {
  try {
    return toText(value);
  } catch (thrown) {
    if (thrown instanceof NotSimulated) return `‹${classOf(value).simpleName}›`;
    throw thrown;
  }
}
