// Makes Java values of the plain data in a sketch's input, field by field.
import { arrayOf, box, rawClass, type Enum, type GenericType, type JavaClass } from '../../../core';
import { jacksonRead } from '../../json';
import { ArrayList, HashMap, HashSet } from '../../util';

type Converter = (value: unknown) => unknown;
type Fields = Record<string, unknown>;

export class Mismatch {
  readonly path: string[] = [];

  constructor(
    readonly value: unknown,
    readonly wanted: string,
  ) {}
}

const OBJECT: GenericType = { kind: 'class', name: 'java.lang.Object', args: [] };
const BOXES = new Map(
  Object.entries({
    ...{ Integer: 'int', Long: 'long', Short: 'short', Byte: 'byte' },
    ...{ Double: 'double', Float: 'float', Boolean: 'boolean', Character: 'char' },
  }).map(([name, primitive]) => [`java.lang.${name}`, primitive]),
);

function refuse(value: unknown, wanted: string): never {
  throw new Mismatch(value, wanted);
}

const isFields = (value: unknown): value is Fields => typeof value === 'object' && !Array.isArray(value);
const fits = (value: unknown, bits: number): value is number =>
  Number.isInteger(value) && (value as number) >= -(2 ** (bits - 1)) && (value as number) < 2 ** (bits - 1);

const PRIMITIVES: Record<string, Converter> = {
  int: (value) => (fits(value, 32) ? value | 0 : refuse(value, 'int')),
  short: (value) => (fits(value, 16) ? value | 0 : refuse(value, 'short')),
  byte: (value) => (fits(value, 8) ? value | 0 : refuse(value, 'byte')),
  // A number that JSON cannot hold exactly comes as text.
  long: (value) =>
    fits(value, 64) || (typeof value === 'string' && /^-?\d{1,19}$/.test(value))
      ? BigInt(value)
      : refuse(value, 'long'),
  double: (value) => (typeof value === 'number' ? value : refuse(value, 'double')),
  float: (value) => (typeof value === 'number' ? Math.fround(value) : refuse(value, 'float')),
  boolean: (value) => (typeof value === 'boolean' ? value : refuse(value, 'boolean')),
  char: (value) => (typeof value === 'string' && value.length === 1 ? value.charCodeAt(0) : refuse(value, 'char')),
};

/** A record is made by its constructor. Any other class starts as its plain constructor leaves it, if it has one. */
function objectConverter(type: JavaClass): Converter {
  const fields = type.instanceFields;
  const plain = type.members.constructors.find(({ parameters }) => parameters.length === 0);
  const canonical = type.members.constructors.find(
    ({ parameters }) =>
      parameters.length === fields.length &&
      parameters.every((parameter, place) => rawClass(parameter.type) === rawClass(fields[place].type)),
  );
  const byConstructor = type.has('record') && canonical;
  // Made on first use, as a class may have a field of its own type.
  let converters: Converter[] | undefined;
  return (value) => {
    if (!isFields(value)) return refuse(value, type.simpleName);
    converters ??= fields.map((field) => converterTo(field.type));
    const made = (plain && !byConstructor ? type.construct(plain) : type.allocate()) as Fields;
    for (let place = 0; place < fields.length; place++) {
      const { name, property } = fields[place];
      try {
        if (Object.hasOwn(value, name)) made[property] = converters[place](value[name]);
      } catch (thrown) {
        if (thrown instanceof Mismatch) thrown.path.unshift(name);
        throw thrown;
      }
    }
    const parts = byConstructor && fields.map(({ property }) => made[property]);
    return parts ? type.construct(canonical, parts) : made;
  };
}

function referenceConverter(generic: GenericType, type: JavaClass): Converter {
  const argument = (place: number): Converter =>
    converterTo((generic.kind === 'class' && generic.args[place]) || OBJECT);
  const items = (item: Converter, value: unknown): unknown[] =>
    Array.isArray(value) ? value.map(item) : refuse(value, type.simpleName);
  const primitive = BOXES.get(type.name);
  if (primitive) return (value) => box(primitive, PRIMITIVES[primitive](value));
  if (type.name === 'java.lang.String')
    return (value) => (typeof value === 'object' ? refuse(value, 'String') : String(value));
  if (generic.kind === 'array') return (value) => arrayOf(type.component!, items(converterTo(generic.element), value));
  if (type.has('enum')) {
    const constants = (type.implementation as unknown as typeof Enum).values();
    return (value) => constants.find(({ constantName }) => constantName === value) ?? refuse(value, type.simpleName);
  }
  if (type.isOwn) return objectConverter(type);
  if (/^java\.util\.(Array)?List$/.test(type.name)) return (value) => ArrayList.from(items(argument(0), value));
  if (/^java\.util\.(Hash)?Set$/.test(type.name))
    return (value) => new HashSet(ArrayList.from(items(argument(0), value)));
  if (/^java\.util\.(Hash)?Map$/.test(type.name))
    return (value) => {
      const map = new HashMap();
      for (const [key, item] of Object.entries(isFields(value) ? value : refuse(value, 'Map')))
        map.put(argument(0)(key), argument(1)(item));
      return map;
    };
  if (type.isSubtypeOf('org.apache.flink.api.java.tuple.Tuple'))
    return (value) => {
      const parts = items((part) => part, value).map((part, place) => argument(place)(part));
      return new (type.implementation as unknown as new (...parts: unknown[]) => object)(...parts);
    };
  return (value) => jacksonRead(JSON.stringify(value), type);
}

export function converterTo(generic: GenericType): Converter {
  const type = rawClass(generic);
  if (type.primitive) return PRIMITIVES[type.name];
  const convert = referenceConverter(generic, type);
  return (value) => (value === null ? null : convert(value));
}
