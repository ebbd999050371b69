import { flinkText } from '../../../../messages/en/java/flink';
import { exception } from '../../../core';
import { objection } from '../objections';
import type { Tuple } from '../values/tuples';
import { fieldAt } from './fields';
import {
  ArrayTypeInfo,
  ContainerTypeInfo,
  EnumTypeInfo,
  PojoTypeInfo,
  RowTypeInfo,
  TupleTypeInfo,
  type TypeInformation,
} from './type-information';

type Check = (value: unknown) => void;

const NO_ROOM_FOR_NULL = /^java\.lang\.(Integer|Long|Double|Float|Short|Byte|Character|Boolean)$/;

function refusesNull(type: TypeInformation): boolean {
  if (type instanceof ContainerTypeInfo) return type.prefix === '';
  const isComposed = [TupleTypeInfo, RowTypeInfo, EnumTypeInfo, ArrayTypeInfo].some((kind) => type instanceof kind);
  return isComposed || NO_ROOM_FOR_NULL.test(type.typeClass.name);
}

function checkOfParts(type: TypeInformation): Check | null {
  if (type instanceof PojoTypeInfo) {
    const checks = type.types.flatMap((part, place): Check[] => {
      const [check, { get }] = [checkOfParts(part), fieldAt(type, place)];
      return check ? [(record) => get(record) !== null && check(get(record))] : [];
    });
    return checks.length === 0 ? null : (record) => checks.forEach((check) => check(record));
  }
  if (!(type instanceof TupleTypeInfo)) return null;
  const required = type.types.map(refusesNull);
  const inner = type.types.map(checkOfParts);
  return (tuple) => {
    const fields = (tuple as Tuple).fields();
    for (let i = 0; i < required.length; i++) {
      if (fields[i] !== null) inner[i]?.(fields[i]);
      else if (required[i])
        throw objection(
          'NullFieldException',
          `Field ${i} is null, but expected to hold a value.`,
          flinkText.nullField,
          exception('NullPointerException'),
        );
    }
  };
}

/** Throws what Flink's serializer would for a null that it cannot write. Null if this type has room for every null. */
export function nullCheck(type: TypeInformation): Check | null {
  const [required, parts] = [refusesNull(type), checkOfParts(type)];
  if (!required && !parts) return null;
  return (record) => {
    if (record !== null) parts?.(record);
    else if (required) throw objection('NullPointerException', null, flinkText.nullRecord);
  };
}
