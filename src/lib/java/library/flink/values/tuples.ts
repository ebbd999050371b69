import { box, define, equals, exception, hashCode, toText, type JavaArray } from '../../../core';

export const FIELD_NAMES = Array.from({ length: 25 }, (_, position) => `f${position}`);

/** As `Arrays.deepToString` for an array, and `String.valueOf` for the rest. */
export function arrayAwareText(value: unknown): string {
  if (!Array.isArray(value)) return toText(value);
  const { name } = (value as JavaArray).component;
  return `[${value.map((item) => arrayAwareText(box(name, item))).join(', ')}]`;
}

type Fields = Record<string, unknown>;

export abstract class Tuple {
  static readonly MAX_ARITY = FIELD_NAMES.length;

  static newInstance(arity: number): Tuple {
    return new (tupleClass(arity))();
  }

  abstract getArity(): number;

  fields(): unknown[] {
    return FIELD_NAMES.slice(0, this.getArity()).map((name) => (this as unknown as Fields)[name]);
  }

  /** A tuple of the same arity, made of what `change` gives for each field. */
  mapped(change: (field: unknown) => unknown): Tuple {
    return tupleOf(this.fields().map(change));
  }

  getField(position: number): unknown {
    return (this as unknown as Fields)[this.nameAt(position)];
  }

  getFieldNotNull(position: number): unknown {
    const field = this.getField(position);
    if (field === null)
      throw exception('NullFieldException', `Field ${position} is null, but expected to hold a value.`);
    return field;
  }

  setField(value: unknown, position: number): void {
    (this as unknown as Fields)[this.nameAt(position)] = value;
  }

  copy(): Tuple {
    return this.mapped((field) => field);
  }

  equals(other: unknown): boolean {
    if (!(other instanceof tupleClass(this.getArity()))) return false;
    const theirs = other.fields();
    return this.fields().every((field, position) => equals(field, theirs[position]));
  }

  hashCode(): number {
    return this.fields().reduce((hash: number, field) => (Math.imul(hash, 31) + hashCode(field)) | 0, 0);
  }

  toString(): string {
    return `(${this.fields().map(arrayAwareText).join(',')})`;
  }

  private nameAt(position: number): string {
    if (position < 0 || position >= this.getArity()) throw exception('IndexOutOfBoundsException', String(position));
    return FIELD_NAMES[position];
  }
}

// The common arities are written out, because nearly every record is one of them.
export class Tuple1 extends Tuple {
  constructor(public f0: unknown = null) {
    super();
  }
  getArity(): number {
    return 1;
  }
  override fields(): unknown[] {
    return [this.f0];
  }
  override mapped(change: (field: unknown) => unknown): Tuple {
    return new Tuple1(change(this.f0));
  }
}

export class Tuple2 extends Tuple {
  constructor(
    public f0: unknown = null,
    public f1: unknown = null,
  ) {
    super();
  }
  getArity(): number {
    return 2;
  }
  override fields(): unknown[] {
    return [this.f0, this.f1];
  }
  override mapped(change: (field: unknown) => unknown): Tuple {
    return new Tuple2(change(this.f0), change(this.f1));
  }
  swap(): Tuple2 {
    return new Tuple2(this.f1, this.f0);
  }
}

export class Tuple3 extends Tuple {
  constructor(
    public f0: unknown = null,
    public f1: unknown = null,
    public f2: unknown = null,
  ) {
    super();
  }
  getArity(): number {
    return 3;
  }
  override fields(): unknown[] {
    return [this.f0, this.f1, this.f2];
  }
  override mapped(change: (field: unknown) => unknown): Tuple {
    return new Tuple3(change(this.f0), change(this.f1), change(this.f2));
  }
}

type TupleClass = new (...fields: unknown[]) => Tuple;

function otherTupleClass(arity: number): TupleClass {
  return class extends Tuple {
    constructor(...fields: unknown[]) {
      super();
      for (let i = 0; i < arity; i++) (this as unknown as Fields)[FIELD_NAMES[i]] = fields[i] ?? null;
    }
    getArity(): number {
      return arity;
    }
  };
}

/** The translator reads from `length` which overloads a function serves. */
const taking = <F extends object>(count: number, method: F): F =>
  Object.defineProperty(method, 'length', { value: count });

const WRITTEN_OUT: (TupleClass | undefined)[] = [undefined, Tuple1, Tuple2, Tuple3];

export const TUPLE_CLASSES = Array.from({ length: FIELD_NAMES.length + 1 }, (_, arity) => {
  const type = taking(arity, WRITTEN_OUT[arity] ?? otherTupleClass(arity));
  type.prototype.setFields = taking(arity, function (this: Tuple, ...fields: unknown[]) {
    fields.forEach((field, position) => this.setField(field, position));
  });
  return Object.assign(type, { of: taking(arity, (...fields: unknown[]) => new type(...fields)) });
});

export function tupleClass(arity: number): TupleClass {
  const type = TUPLE_CLASSES[arity];
  if (!type) throw exception('IllegalArgumentException', 'The tuple arity must be in [0, 25].');
  return type;
}

export function tupleOf(fields: unknown[]): Tuple {
  return new (tupleClass(fields.length))(...fields);
}

Object.assign(Tuple2, { of: (f0: unknown, f1: unknown) => new Tuple2(f0, f1) });
Object.assign(Tuple3, { of: (f0: unknown, f1: unknown, f2: unknown) => new Tuple3(f0, f1, f2) });
Object.assign(TUPLE_CLASSES[0], { INSTANCE: tupleOf([]) });

define('org.apache.flink.api.java.tuple', {
  Tuple,
  ...Object.fromEntries(TUPLE_CLASSES.map((type, arity) => [`Tuple${arity}`, type])),
});
