import { flinkText } from '../../../../messages/en/java/flink';
import { box, element, exception, rawClass, setElement, unbox, type Throwable } from '../../../core';
import { objection } from '../objections';
import type { Row } from '../values/row';
import { whyNoPojo } from './pojo-rules';
import {
  ArrayTypeInfo,
  CompositeType,
  GenericTypeInfo,
  PojoTypeInfo,
  RowTypeInfo,
  TupleTypeInfo,
  type TypeInformation,
} from './type-information';

type Fields = Record<string, unknown>;

/** One field of a record. Its values are boxed. */
export interface FieldAccessor {
  type: TypeInformation;
  get(record: unknown): unknown;
  /** Changes the record if it can, and returns the record to go on with. */
  set(record: unknown, value: unknown): unknown;
}

export const wholeRecord = (type: TypeInformation): FieldAccessor => ({
  type,
  get: (record) => record,
  set: (_, value) => value,
});

export function fieldAt(owner: CompositeType | ArrayTypeInfo, position: number): FieldAccessor {
  if (owner instanceof ArrayTypeInfo) {
    const held = owner.typeClass.component!.name;
    return {
      type: owner.element,
      get: (record) => box(held, element(record as unknown[], position)),
      set: (record, value) => (setElement(record as unknown[], position, unbox(held, value)), record),
    };
  }
  const type = owner.types[position];
  if (owner instanceof RowTypeInfo)
    return {
      type,
      get: (row) => (row as Row).getField(position),
      set: (row, value) => ((row as Row).setField(position, value), row),
    };
  const field = owner instanceof PojoTypeInfo ? owner.fields[position] : null;
  const property = field?.property ?? owner.names[position];
  const held = field && rawClass(field.type);
  if (!held?.primitive)
    return {
      type,
      get: (record) => (record as Fields)[property],
      set: (record, value) => (((record as Fields)[property] = value), record),
    };
  return {
    type,
    get: (record) => box(held.name, (record as Fields)[property]),
    set: (record, value) => (((record as Fields)[property] = unbox(held.name, value)), record),
  };
}

export function nested(outer: FieldAccessor, inner: FieldAccessor): FieldAccessor {
  return {
    type: inner.type,
    get: (record) => inner.get(outer.get(record)),
    set: (record, value) => outer.set(record, inner.set(outer.get(record), value)),
  };
}

/** Why a field of this type has no name that Flink knows, and what to do. */
export function adviceOnFields(type: TypeInformation): string {
  if (type instanceof PojoTypeInfo || type instanceof TupleTypeInfo) return flinkText.knownFields(type.names);
  const reason = type instanceof GenericTypeInfo && type.typeClass.isOwn && whyNoPojo(type.typeClass);
  return reason ? flinkText.notAPojo(type.typeClass.simpleName, reason) : flinkText.hasNoFields;
}

const invalidField = (message: string, type: TypeInformation): Throwable =>
  objection('InvalidFieldReferenceException', message, adviceOnFields(type));

/** Follows an expression such as `order.price` or `f1.f0`. */
export function fieldNamed(type: TypeInformation, expression: string): FieldAccessor {
  const [, head, tail] = /^([^.]*)(?:\.(.*))?$/s.exec(expression)!;
  const position = /^\d+$/.test(head) ? Number(head) : -1;
  if (type.isBasicType() && (expression === '*' || expression === '0')) return wholeRecord(type);
  if (type instanceof ArrayTypeInfo && position >= 0) return fieldAt(type, position);
  if (!(type instanceof CompositeType))
    throw invalidField(
      `Cannot reference field by field expression on ${type}. Field expressions are only supported on POJO types, tuples, and case classes.`,
      type,
    );
  const place = type.isTupleType() && position >= 0 ? position : type.getFieldIndex(head);
  if (!type.types[place]) throw invalidField(`Unable to find field "${head}" in type ${type}.`, type);
  const field = fieldAt(type, place);
  return tail === undefined ? field : nested(field, fieldNamed(field.type, tail));
}

/** The field that `sum`, `max` and their like are told to use. */
export function aggregatedField(type: TypeInformation, field: number | string): FieldAccessor {
  if (type instanceof RowTypeInfo)
    throw objection(
      'ClassCastException',
      'class org.apache.flink.api.java.typeutils.RowTypeInfo cannot be cast to class org.apache.flink.api.java.typeutils.TupleTypeInfo',
      flinkText.useReduce,
    );
  if (typeof field === 'string') return fieldNamed(type, field);
  if (type instanceof ArrayTypeInfo && type.isBasic) return fieldAt(type, field);
  if (type.isBasicType()) {
    if (field === 0) return wholeRecord(type);
    throw invalidField(
      `The ${field}. field selected on a basic type (${type}). A field expression on a basic type can only select the 0th field (which means selecting the entire basic type).`,
      type,
    );
  }
  if (!(type instanceof TupleTypeInfo))
    throw invalidField(
      `Cannot reference field by position on ${type}. Referencing a field by position is supported on tuples, case classes, and arrays.`,
      type,
    );
  if (field < 0)
    throw exception(
      'InvalidFieldReferenceException',
      `Tried to select ${field}. field on "${type}", which is an invalid index.`,
    );
  if (field >= type.types.length)
    throw invalidField(`Tried to select ${field + 1}. field on "${type}", which is an invalid index.`, type);
  return fieldAt(type, field);
}
