// What turns bytes into records and back.
import { define, JavaClass, nonNull, toText } from '../../../core';
import { MetricGroup, typeOfClass, Types, TypeInformation, type OutputType } from '..';
import { declaredArguments, typeOf } from '../types/extraction';
import { decode, encode, type Charset } from '../../io/charset';
import { jacksonRead, jacksonWrite, type ObjectMapper } from '../../json';

export type Bytes = number[];

export interface Collector {
  collect(record: unknown): void;
}

const SERIALIZATION = 'org.apache.flink.api.common.serialization';

/** What a schema's `open` is given. */
export class SchemaContext {
  constructor(private readonly metrics: ConstructorParameters<typeof MetricGroup>[0]) {}

  getMetricGroup(): MetricGroup {
    return new MetricGroup(this.metrics);
  }
}

export class DeserializationSchema {
  open(_context: SchemaContext): void {}

  deserialize$byteArray$Collector(message: Bytes | null, out: Collector): void {
    const record = (this as unknown as Deserializer).deserialize(message);
    if (record !== null) out.collect(record);
  }
}

export interface Deserializer extends DeserializationSchema {
  deserialize(message: Bytes | null): unknown;
  isEndOfStream(record: unknown): boolean;
  getProducedType(): OutputType;
}

class SerializationSchema {
  open(_context: SchemaContext): void {}
}

export interface Serializer extends SerializationSchema {
  serialize(record: unknown): Bytes | null;
}

class AbstractDeserializationSchema extends DeserializationSchema {
  protected readonly type: TypeInformation | null;

  constructor(type?: JavaClass | TypeInformation | { getTypeInfo(): TypeInformation }) {
    super();
    if (type instanceof JavaClass) this.type = typeOfClass(type);
    else this.type = type instanceof TypeInformation ? type : (type?.getTypeInfo() ?? null);
  }

  isEndOfStream(_record: unknown): boolean {
    return false;
  }

  getProducedType(): OutputType {
    return this.type ?? typeOf(declaredArguments(this, `${SERIALIZATION}.AbstractDeserializationSchema`)[0]);
  }
}

class SimpleStringSchema extends DeserializationSchema {
  constructor(private readonly charset?: Charset) {
    super();
  }

  deserialize(message: Bytes | null): string {
    return decode(nonNull(message), this.charset);
  }

  serialize(text: string | null): Bytes {
    return encode(nonNull(text), this.charset);
  }

  isEndOfStream(_text: string): boolean {
    return false;
  }

  getProducedType(): TypeInformation {
    return Types.STRING;
  }
}

interface MapperSupplier {
  get(): ObjectMapper;
}

class JsonDeserializationSchema extends AbstractDeserializationSchema {
  mapper: ObjectMapper | null = null;

  constructor(
    type: JavaClass | TypeInformation,
    private readonly supplier?: MapperSupplier,
  ) {
    super(nonNull(type));
  }

  override open(_context: SchemaContext): void {
    this.mapper = this.supplier?.get() ?? null;
  }

  deserialize(message: Bytes | null): unknown {
    return jacksonRead(decode(nonNull(message)), this.type!.typeClass, this.mapper ?? undefined);
  }
}

class JsonSerializationSchema extends SerializationSchema {
  mapper: ObjectMapper | null = null;

  constructor(private readonly supplier?: MapperSupplier) {
    super();
  }

  override open(_context: SchemaContext): void {
    this.mapper = this.supplier?.get() ?? null;
  }

  serialize(record: unknown): Bytes {
    return encode(jacksonWrite(record, this.mapper ?? undefined));
  }
}

export interface Encoder {
  encode(record: unknown, stream: { write$byteArray(bytes: Bytes): void }): void;
}

export class SimpleStringEncoder implements Encoder {
  constructor(private readonly charset?: string) {}

  encode(record: unknown, stream: { write$byteArray(bytes: Bytes): void }): void {
    stream.write$byteArray(encode(`${toText(nonNull(record))}\n`, this.charset));
  }
}

const schemas = { DeserializationSchema, SerializationSchema, AbstractDeserializationSchema, SimpleStringSchema };
define(SERIALIZATION, {
  ...schemas,
  DeserializationSchema$InitializationContext: SchemaContext,
  SerializationSchema$InitializationContext: SchemaContext,
  Encoder: class {},
  SimpleStringEncoder,
});
define('org.apache.flink.streaming.util.serialization', schemas);
define('org.apache.flink.formats.json', { JsonDeserializationSchema, JsonSerializationSchema });
