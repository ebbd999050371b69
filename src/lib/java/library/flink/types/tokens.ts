import { flinkText } from '../../../../messages/en/java/flink';
import {
  classFor,
  define,
  defineInterfaces,
  exception,
  extend,
  hashCode,
  JavaClass,
  type Throwable,
} from '../../../core';
import { checkArgument, checkNotNull, objection } from '../objections';
import { declaredArguments, invalidTypes, isInvalidTypes, typeOf, typeOfClass, typeOfValue } from './extraction';
import { BOX_NAMES, whyNoPojo } from './pojo-rules';
import {
  ArrayTypeInfo,
  BASIC_TYPES,
  ContainerTypeInfo,
  EnumTypeInfo,
  GenericTypeInfo,
  PojoTypeInfo,
  RowTypeInfo,
  TimeTypeInfo,
  TupleTypeInfo,
  TypeInformation,
} from './type-information';

/** Runs an extraction, and words its failure as the caller does. */
export function extracting(extract: () => TypeInformation, fail: (cause: Throwable) => Throwable): TypeInformation {
  try {
    return extract();
  } catch (thrown) {
    throw isInvalidTypes(thrown) ? fail(thrown) : thrown;
  }
}

export class TypeHint {
  readonly type: TypeInformation;

  constructor() {
    this.type = extracting(
      () => typeOf(declaredArguments(this, 'org.apache.flink.api.common.typeinfo.TypeHint')[0]),
      () =>
        objection(
          'FlinkRuntimeException',
          'The TypeHint is using a generic variable.This is not supported, generic types must be fully specified for the TypeHint.',
          flinkText.variableInHint,
        ),
    );
  }

  getTypeInfo(): TypeInformation {
    return this.type;
  }
}

export type TypeToken = TypeInformation | TypeHint | JavaClass;

export function typeFrom(token: TypeToken): TypeInformation {
  if (!(token instanceof JavaClass))
    return checkNotNull(token) instanceof TypeHint ? (token as TypeHint).type : (token as TypeInformation);
  const message =
    'Cannot extract TypeInformation from Class alone, because generic parameters are missing. Please use TypeInformation.of(TypeHint) instead, or another equivalent method in the API that accepts a TypeHint instead of a Class.';
  return extracting(
    () => typeOfClass(token),
    () => objection('FlinkRuntimeException', message, flinkText.classIsRaw),
  );
}

export class OutputTag {
  readonly type: TypeInformation;

  constructor(
    readonly id: string,
    type?: TypeInformation,
  ) {
    checkArgument(checkNotNull(id, 'OutputTag id cannot be null.') !== '', 'OutputTag id must not be empty.');
    this.type =
      type !== undefined
        ? checkNotNull(type, 'TypeInformation cannot be null.')
        : extracting(
            () => typeOf(declaredArguments(this, 'org.apache.flink.util.OutputTag')[0]),
            (cause) =>
              invalidTypes(
                'Could not determine TypeInformation for the OutputTag type.',
                flinkText.tagNeedsBraces,
                cause,
              ),
          );
  }

  getId(): string {
    return this.id;
  }

  getTypeInfo(): TypeInformation {
    return this.type;
  }

  equals(other: unknown): boolean {
    return other instanceof OutputTag && other.id === this.id;
  }

  hashCode(): number {
    return hashCode(this.id);
  }

  toString(): string {
    return `OutputTag(${this.type}, ${this.id})`;
  }
}

class ListTypeInfo extends ContainerTypeInfo {
  constructor(element: TypeToken) {
    super('List', [typeFrom(element)]);
  }
}

class MapTypeInfo extends ContainerTypeInfo {
  constructor(key: TypeToken, value: TypeToken) {
    super('Map', [typeFrom(key), typeFrom(value)]);
  }
}

const time = (name: string): TypeInformation => new TimeTypeInfo(classFor(`java.${name}`));
const { DATE: _utilDate, ...COMMON_TYPES } = BASIC_TYPES;

class TypeFactories {
  static readonly SQL_DATE = time('sql.Date');
  static readonly SQL_TIME = time('sql.Time');
  static readonly SQL_TIMESTAMP = time('sql.Timestamp');
  static readonly LOCAL_DATE = time('time.LocalDate');
  static readonly LOCAL_TIME = time('time.LocalTime');
  static readonly LOCAL_DATE_TIME = time('time.LocalDateTime');

  static TUPLE(parts: TypeInformation[] | JavaClass): TypeInformation {
    return parts instanceof JavaClass ? typeOfClass(parts) : new TupleTypeInfo(parts);
  }

  static ROW(types: TypeInformation[]): TypeInformation {
    return new RowTypeInfo(types);
  }

  static ROW_NAMED(names: string[], types: TypeInformation[]): TypeInformation {
    return new RowTypeInfo(types, names);
  }

  static POJO(type: JavaClass): TypeInformation {
    const found = typeOfClass(type);
    if (found instanceof PojoTypeInfo) return found;
    throw invalidTypes(`POJO type expected but was: ${found}`, flinkText.notAPojo(type.simpleName, whyNoPojo(type)!));
  }

  static GENERIC(type: JavaClass): TypeInformation {
    return new GenericTypeInfo(type);
  }

  static ENUM(type: JavaClass): TypeInformation {
    return new EnumTypeInfo(type);
  }

  static LIST(element: TypeInformation): TypeInformation {
    return new ListTypeInfo(element);
  }

  static SET(element: TypeInformation): TypeInformation {
    return new ContainerTypeInfo('Set', [element]);
  }

  static MAP(key: TypeInformation, value: TypeInformation): TypeInformation {
    return new MapTypeInfo(key, value);
  }

  static OBJECT_ARRAY(element: TypeInformation): TypeInformation {
    return new ArrayTypeInfo(element.typeClass.arrayClass, element);
  }

  static PRIMITIVE_ARRAY(element: TypeInformation): TypeInformation {
    const primitive = [...BOX_NAMES].find(([, box]) => box === element.typeClass.name)?.[0];
    if (!primitive) throw exception('IllegalArgumentException', 'Invalid element type for a primitive array.');
    return new ArrayTypeInfo(classFor(primitive).arrayClass, element);
  }
}

export const Types = Object.assign(TypeFactories, COMMON_TYPES);

function arrayConstants(
  suffix: string,
  make: (element: TypeInformation) => TypeInformation,
  ...more: 'STRING'[]
): new () => object {
  const elements = ['BOOLEAN', 'BYTE', 'SHORT', 'INT', 'LONG', 'FLOAT', 'DOUBLE', 'CHAR', ...more] as const;
  return Object.assign(class {}, Object.fromEntries(elements.map((name) => [name + suffix, make(BASIC_TYPES[name])])));
}

class TypeExtractor {
  static getForClass(type: JavaClass): TypeInformation {
    return typeOfClass(type);
  }

  static createTypeInfo(type: JavaClass): TypeInformation {
    return typeOfClass(type);
  }

  static getForObject(value: unknown): TypeInformation {
    return typeOfValue(value);
  }
}

extend(
  TypeInformation,
  class {
    static of(token: TypeToken): TypeInformation {
      return typeFrom(token);
    }
  },
);
extend(
  TupleTypeInfo,
  class {
    static getBasicTupleTypeInfo(classes: JavaClass[]): TypeInformation {
      return new TupleTypeInfo(classes.map(typeOfClass));
    }
  },
);

define('org.apache.flink.api.common.typeinfo', {
  Types,
  TypeHint,
  BasicArrayTypeInfo: arrayConstants('_ARRAY_TYPE_INFO', Types.OBJECT_ARRAY, 'STRING'),
  PrimitiveArrayTypeInfo: arrayConstants('_PRIMITIVE_ARRAY_TYPE_INFO', Types.PRIMITIVE_ARRAY),
  SqlTimeTypeInfo: Object.assign(class {}, {
    DATE: Types.SQL_DATE,
    TIME: Types.SQL_TIME,
    TIMESTAMP: Types.SQL_TIMESTAMP,
  }),
});
define('org.apache.flink.api.java.typeutils', { ListTypeInfo, MapTypeInfo, TypeExtractor });
defineInterfaces('org.apache.flink.api.java.typeutils', 'ResultTypeQueryable');
define('org.apache.flink.util', { OutputTag });
