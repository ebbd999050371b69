import { flinkText } from '../../../../messages/en/java/flink';
import { cast, each, exception, rawClass, type JavaIterable, type Throwable } from '../../../core';
import { HashSet } from '../../util';
import { capacityFor, entriesOf, listOf, mapOf, type JavaMap } from '../collections';
import { objection } from '../objections';
import { session } from '../session';
import { deepCopy, isTransient } from '../values/deep-copy';
import { mayBeHashed, SIZINGS } from '../values/rehash';
import { extractedTuples } from './extraction';
import { fieldAt } from './fields';
import {
  ArrayTypeInfo,
  CompositeType,
  ContainerTypeInfo,
  EnumTypeInfo,
  GenericTypeInfo,
  PojoTypeInfo,
  TupleTypeInfo,
  type TypeInformation,
} from './type-information';

/** What a type's serializer does to a record besides copying it. It may change the record, which is nobody else's. */
export type Passage = (value: unknown) => unknown;

/** Along a chain a record is copied. Between tasks it is written as bytes. */
export type Way = 'chain' | 'network';

const NO_ROOM_FOR_NULL = /^java\.lang\.(Integer|Long|Double|Float|Short|Byte|Character|Boolean)$/;

function refusesNull(type: TypeInformation): boolean {
  if (type instanceof ContainerTypeInfo) return type.prefix === '';
  return (
    type.isTupleType() ||
    type instanceof EnumTypeInfo ||
    type instanceof ArrayTypeInfo ||
    NO_ROOM_FOR_NULL.test(type.typeClass.name)
  );
}

function checkClass({ typeClass }: TypeInformation, value: unknown): void {
  try {
    cast(value, typeClass);
  } catch (thrown) {
    throw Object.assign(thrown as Throwable, { advice: flinkText.wrongType });
  }
}

function nullField(place: number): Error {
  return objection(
    'NullFieldException',
    `Field ${place} is null, but expected to hold a value.`,
    flinkText.nullField,
    exception('NullPointerException'),
  );
}

function throughFields(type: CompositeType, way: Way): Passage | null {
  // Only a type that the job has put together itself can be the wrong one.
  const mayBeWrong = !(type instanceof PojoTypeInfo) && !extractedTuples.has(type);
  const steps = type.types.flatMap((part, place) => {
    const inner = throughPart(part, way);
    const required = way === 'network' && type instanceof TupleTypeInfo && refusesNull(part);
    if (!inner && !required && !mayBeWrong) return [];
    const { get, set } = fieldAt(type, place);
    return (record: unknown): void => {
      const value = get(record);
      if (value === null && required) throw nullField(place);
      if (mayBeWrong) checkClass(part, value);
      if (value !== null && inner) set(record, inner(value));
    };
  });
  if (steps.length === 0) return null;
  return (record) => {
    if (mayBeWrong) checkClass(type, record);
    for (const step of steps) step(record);
    return record;
  };
}

/** Whatever went in, an ArrayList, HashSet or HashMap comes out. */
function throughContainer({ typeClass, parts }: ContainerTypeInfo, way: Way): Passage {
  const [first, second] = parts
    .map((part) => throughPart(part, way))
    .map((inner) => (value: unknown) => (inner && value !== null ? inner(value) : value));
  if (typeClass.simpleName === 'Map')
    return (map) =>
      mapOf(
        [...entriesOf(map as JavaMap)].map(([key, value]) => [first(key), second(value)]),
        (map as JavaMap).size(),
      );
  return (collection) => {
    const items = [...each(collection as JavaIterable)].map(first);
    if (typeClass.simpleName === 'List') return listOf(items);
    const set = new HashSet(capacityFor(items.length));
    for (const item of items) set.add(item);
    return set;
  };
}

function throughKryo({ typeClass }: GenericTypeInfo, way: Way): Passage | null {
  if (typeClass.has('record') && session().flink !== '2.3') {
    return () => {
      throw objection(
        'UnsupportedOperationException',
        `can't get field offset on a record class: ${typeClass.name}`,
        flinkText.recordInKryo(typeClass.simpleName),
      );
    };
  }
  const fields = typeClass.instanceFields;
  const dropsTransient = way === 'network' && fields.some(isTransient);
  if (!dropsTransient && ![typeClass, ...fields.map(({ type }) => rawClass(type))].some(mayBeHashed)) return null;
  const sizing = way === 'network' && session().flink === '2.3' ? SIZINGS.kryo5 : SIZINGS.plain;
  return (value) => deepCopy(value, dropsTransient, sizing);
}

function throughPart(type: TypeInformation, way: Way): Passage | null {
  if (type instanceof CompositeType) return throughFields(type, way);
  if (type instanceof ContainerTypeInfo) return throughContainer(type, way);
  return type instanceof GenericTypeInfo ? throughKryo(type, way) : null;
}

/** Null if every record of the type comes out as it went in. */
export function passageOf(type: TypeInformation, way: Way): Passage | null {
  const [required, parts] = [way === 'network' && refusesNull(type), throughPart(type, way)];
  if (!required && !parts) return null;
  return (record) => {
    if (record !== null) return parts ? parts(record) : record;
    if (required) throw objection('NullPointerException', null, flinkText.nullRecord);
    return null;
  };
}
