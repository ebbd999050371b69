import {
  arrayOf,
  classFor,
  define,
  exception,
  hashCode,
  type FieldInfo,
  type JavaArray,
  type JavaClass,
} from '../../../core';
import { checkArgument } from '../objections';
import { FIELD_NAMES } from '../values/tuples';

export abstract class TypeInformation {
  constructor(readonly typeClass: JavaClass) {}

  abstract toString(): string;

  getTypeClass(): JavaClass {
    return this.typeClass;
  }

  isBasicType(): boolean {
    return this instanceof BasicTypeInfo;
  }

  isTupleType(): boolean {
    return this instanceof TupleTypeInfo || this instanceof RowTypeInfo;
  }

  getArity(): number {
    return 1;
  }

  getTotalFields(): number {
    return 1;
  }

  isKeyType(): boolean {
    return this.typeClass.isSubtypeOf('java.lang.Comparable');
  }

  equals(other: unknown): boolean {
    return other instanceof TypeInformation && other.typeClass === this.typeClass && String(other) === String(this);
  }

  hashCode(): number {
    return hashCode(this.toString());
  }
}

export class BasicTypeInfo extends TypeInformation {
  toString(): string {
    return this.typeClass.simpleName;
  }
}

/** The types of dates and times, which print as their class does but are not basic. */
export class TimeTypeInfo extends TypeInformation {
  toString(): string {
    return this.typeClass.simpleName;
  }
}

export class GenericTypeInfo extends TypeInformation {
  toString(): string {
    return `GenericType<${this.typeClass.name.replaceAll('$', '.')}>`;
  }
}

export class EnumTypeInfo extends TypeInformation {
  toString(): string {
    return `EnumTypeInfo<${this.typeClass.name}>`;
  }
}

export class ArrayTypeInfo extends TypeInformation {
  constructor(
    typeClass: JavaClass,
    readonly element: TypeInformation,
  ) {
    super(typeClass);
  }

  /** Whether it is an array of primitives, boxes or strings. */
  get isBasic(): boolean {
    return this.element.isBasicType() && this.element.typeClass.name.startsWith('java.lang.');
  }

  getComponentInfo(): TypeInformation {
    return this.element;
  }

  toString(): string {
    if (this.typeClass.component!.primitive) return this.typeClass.simpleName;
    return `${this.isBasic ? 'Basic' : 'Object'}ArrayTypeInfo<${this.element}>`;
  }
}

/** `List<String>`, `Map<String, Long>` and their like. */
export class ContainerTypeInfo extends TypeInformation {
  constructor(
    name: 'List' | 'Set' | 'Map',
    readonly parts: TypeInformation[],
    readonly prefix = '',
  ) {
    super(classFor(`java.util.${name}`));
  }

  toString(): string {
    return `${this.prefix}${this.typeClass.simpleName}<${this.parts.join(', ')}>`;
  }
}

export abstract class CompositeType extends TypeInformation {
  constructor(
    typeClass: JavaClass,
    readonly names: string[],
    readonly types: TypeInformation[],
  ) {
    super(typeClass);
  }

  override getArity(): number {
    return this.types.length;
  }

  override getTotalFields(): number {
    return this.types.reduce((sum, type) => sum + type.getTotalFields(), 0);
  }

  override isKeyType(): boolean {
    return this.types.every((type) => type.isKeyType());
  }

  getFieldNames(): JavaArray<string> {
    return arrayOf('java.lang.String', [...this.names]);
  }

  getFieldIndex(name: string): number {
    return this.names.indexOf(name);
  }

  hasField(name: string): boolean {
    return this.names.includes(name);
  }

  getTypeAt(field: number | string): TypeInformation {
    const type = this.types[typeof field === 'number' ? field : this.getFieldIndex(field)];
    if (!type) throw exception('IndexOutOfBoundsException');
    return type;
  }
}

export class TupleTypeInfo extends CompositeType {
  constructor(first: JavaClass | TypeInformation[], second?: TypeInformation[]) {
    const types = [...(second ?? (first as TypeInformation[]))];
    checkArgument(types.length <= FIELD_NAMES.length, 'The tuple arity must be in [0, 25].');
    const typeClass = second ? (first as JavaClass) : classFor(`org.apache.flink.api.java.tuple.Tuple${types.length}`);
    super(typeClass, FIELD_NAMES.slice(0, types.length), types);
  }

  toString(): string {
    return `Java Tuple${this.types.length}${this.types.length > 0 ? `<${this.types.join(', ')}>` : ''}`;
  }
}

export class RowTypeInfo extends CompositeType {
  constructor(types: TypeInformation[], names?: string[]) {
    checkArgument(!names || names.length === types.length, 'Number of field types and names is different.');
    super(classFor('org.apache.flink.types.Row'), [...(names ?? types.map((_, place) => `f${place}`))], [...types]);
  }

  toString(): string {
    return `Row(${this.names.map((name, place) => `${name}: ${this.types[place]}`).join(', ')})`;
  }
}

/** Its fields are in the order of their names. */
export class PojoTypeInfo extends CompositeType {
  constructor(
    typeClass: JavaClass,
    readonly fields: FieldInfo[],
    types: TypeInformation[],
  ) {
    super(
      typeClass,
      fields.map(({ name }) => name),
      types,
    );
  }

  toString(): string {
    return `PojoType<${this.typeClass.name}, fields = [${this.names.map((name, place) => `${name}: ${this.types[place]}`).join(', ')}]>`;
  }
}

const BASIC_CLASSES = {
  STRING: 'lang.String',
  BOOLEAN: 'lang.Boolean',
  BYTE: 'lang.Byte',
  SHORT: 'lang.Short',
  INT: 'lang.Integer',
  LONG: 'lang.Long',
  FLOAT: 'lang.Float',
  DOUBLE: 'lang.Double',
  CHAR: 'lang.Character',
  DATE: 'util.Date',
  VOID: 'lang.Void',
  BIG_INT: 'math.BigInteger',
  BIG_DEC: 'math.BigDecimal',
  INSTANT: 'time.Instant',
};

export const BASIC_TYPES = Object.fromEntries(
  Object.entries(BASIC_CLASSES).map(([constant, name]) => [constant, new BasicTypeInfo(classFor(`java.${name}`))]),
) as Record<keyof typeof BASIC_CLASSES, BasicTypeInfo>;

for (const [constant, type] of Object.entries(BASIC_TYPES))
  Object.assign(BasicTypeInfo, { [`${constant}_TYPE_INFO`]: type });

define('org.apache.flink.api.common.typeinfo', { TypeInformation, BasicTypeInfo });
define('org.apache.flink.api.common.typeutils', { CompositeType });
define('org.apache.flink.api.java.typeutils', {
  TupleTypeInfo,
  RowTypeInfo,
  PojoTypeInfo,
  GenericTypeInfo,
  EnumTypeInfo,
});
