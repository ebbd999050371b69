import type { DataType } from '../../../../api/graph';
import {
  ArrayTypeInfo,
  CompositeType,
  ContainerTypeInfo,
  PojoTypeInfo,
  type TypeInformation,
} from './type-information';

/** The type of the keys that a selector gives, and of the accumulator of an aggregate function. */
export const yieldedTypes = new WeakMap<object, TypeInformation>();

/** A type as the engine compares it with the one that state was saved with. */
export function dataTypeOf(type: TypeInformation): DataType {
  const { name: className, simpleName } = type.typeClass;
  const serializer = `${type instanceof PojoTypeInfo ? 'POJO' : 'other'} ${className}`;
  if (type instanceof PojoTypeInfo)
    return { name: simpleName, serializer, fields: type.names.map((name, at) => [name, dataTypeOf(type.types[at])]) };
  if (type instanceof ArrayTypeInfo) return { name: simpleName, serializer, parts: [dataTypeOf(type.element)] };
  const given = type instanceof CompositeType ? type.types : type instanceof ContainerTypeInfo ? type.parts : null;
  if (!given) return { name: String(type), serializer };
  const parts = given.map(dataTypeOf);
  return { name: `${simpleName}<${parts.map(({ name }) => name).join(', ')}>`, serializer: className, parts };
}
