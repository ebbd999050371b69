import { flinkText } from '../../../../messages/en/java/flink';
import { classOf, exception, type JavaArray, type JavaClass } from '../../../core';
import { calling } from '../functions/lifecycle';
import { objection } from '../objections';
import { adviceOnFields, fieldAt, fieldNamed, nested, wholeRecord, type FieldAccessor } from '../types/fields';
import { requiredType, typeOfFunction } from '../types/function-types';
import {
  ArrayTypeInfo,
  CompositeType,
  EnumTypeInfo,
  PojoTypeInfo,
  TupleTypeInfo,
  type TypeInformation,
} from '../types/type-information';
import { yieldedTypes } from '../types/saved-types';
import { ship } from '../values/shipping';
import { tupleOf } from '../values/tuples';

export interface KeySelector {
  getKey(record: unknown): unknown;
}

/** A selector, or the positions or names of fields. */
export type KeyGiven = KeySelector | number | string | number[] | string[];

export interface Key {
  selector: KeySelector;
  type: TypeInformation;
}

function hasHashCode(type: JavaClass | null): boolean {
  return (
    type !== null &&
    (type.has('record') || type.members.methods.some(({ name }) => name === 'hashCode') || hasHashCode(type.superclass))
  );
}

function unhashable(type: TypeInformation): [TypeInformation, advice: string][] {
  if (type instanceof ArrayTypeInfo) return [[type, flinkText.keyIsArray]];
  if (type instanceof EnumTypeInfo) return [[type, flinkText.keyIsEnum]];
  if (type instanceof PojoTypeInfo)
    return hasHashCode(type.typeClass) ? [] : [[type, flinkText.keyNeedsHashCode(type.typeClass.simpleName)]];
  return type instanceof CompositeType ? type.types.flatMap(unhashable) : [];
}

export function checkKeyType(type: TypeInformation): void {
  const found = unhashable(type);
  if (found.length === 0) return;
  const message = `Type ${type} cannot be used as key. Contained UNSUPPORTED key types: ${found.map(([part]) => part).join(', ')}.`;
  throw objection('InvalidProgramException', message, found[0][1]);
}

/** A field that has fields stands for all of them. */
function flattened(field: FieldAccessor): FieldAccessor[] {
  const { type } = field;
  return type instanceof CompositeType
    ? type.types.flatMap((_, place) => flattened(nested(field, fieldAt(type, place))))
    : [field];
}

function keyFields(type: TypeInformation, field: number | string): FieldAccessor[] {
  const refuse = (message: string): Error => objection('InvalidProgramException', message, adviceOnFields(type));
  if (typeof field === 'number') {
    if (type instanceof ArrayTypeInfo && type.isBasic) return [fieldAt(type, field)];
    if (!type.isTupleType())
      throw refuse(`Specifying keys via field positions is only valid for tuple data types. Type: ${type}`);
    if (field < 0 || field >= type.getArity())
      throw exception('IndexOutOfBoundsException', `Tuple position is out of range: ${field}`);
    return flattened(fieldAt(type as CompositeType, field));
  }
  const name = field.trim();
  const isAll = name === '*' || name === '_';
  if (type instanceof CompositeType) return flattened(isAll ? wholeRecord(type) : fieldNamed(type, name));
  if (!type.isKeyType()) throw refuse(`This type (${type}) cannot be used as key.`);
  if (!isAll) throw refuse("Field expression must be equal to '*' or '_' for non-composite types.");
  throw objection(
    'InvalidTypesException',
    'This key operation requires a composite type such as Tuples, POJOs, or Case Classes.',
    flinkText.hasNoFields,
  );
}

/** Flink 1 puts the fields into a Tuple, even a single one. */
function keyOfFields(type: TypeInformation, given: (number | string)[]): Key {
  const fields = given.flatMap((field) => keyFields(type, field));
  const unfit = fields.find((field) => !field.type.isKeyType());
  if (unfit)
    throw objection(
      'InvalidProgramException',
      `This type (${unfit.type}) cannot be used as key.`,
      flinkText.hasNoFields,
    );
  const getKey = (record: unknown): unknown => tupleOf(fields.map(({ get }) => get(record)));
  return { selector: { getKey }, type: new TupleTypeInfo(fields.map((field) => field.type)) };
}

function engineSelector(own: KeySelector): KeySelector {
  return {
    getKey: calling(own.getKey, (record: unknown) => {
      const key = own.getKey(record);
      if (key === null) throw objection('NullPointerException', 'Assigned key must not be null!', flinkText.nullKey);
      return key;
    }),
  };
}

export function keyOf(records: TypeInformation, given: KeyGiven, type?: TypeInformation): Key {
  const key = findKey(records, given, type);
  yieldedTypes.set(key.selector, key.type);
  return key;
}

function findKey(records: TypeInformation, given: KeyGiven, type?: TypeInformation): Key {
  if (typeof given !== 'object' || Array.isArray(given))
    return keyOfFields(records, [given as JavaArray<string>].flat());
  const selector = ship(given, engineSelector);
  const advice = classOf(given).has('lambda') ? flinkText.erasedKey : flinkText.useAClass;
  return {
    selector,
    type:
      type ??
      requiredType(typeOfFunction(given, 'org.apache.flink.api.java.functions.KeySelector', 1, records), advice),
  };
}
