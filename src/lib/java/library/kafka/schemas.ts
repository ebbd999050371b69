// The schemas that see a whole Kafka record.
import { classFor, define, defineInterfaces, isInstance, notSimulated, nonNull } from '../../core';
import type { JavaClass } from '../../core';
import { typeOfClass, Types, type OutputType } from '../flink';
import type { Bytes, Collector, Deserializer, SchemaContext } from '../flink/connectors/schemas';
import { decode } from '../io/charset';
import { jacksonRead, ObjectMapper } from '../json';
import { StringDeserializer, type ConsumerRecord } from './records';

export const OLD_KAFKA = 'org.apache.flink.streaming.connectors.kafka';
const SHADED_JACKSON = 'org.apache.flink.shaded.jackson2.com.fasterxml.jackson.databind';

/** Every kind of schema is brought into this form. */
export interface RecordSchema {
  open(context: SchemaContext): void;
  deserialize$ConsumerRecord$Collector(record: ConsumerRecord, out: Collector): void;
  getProducedType(): OutputType;
  /** Only the old consumer asks this. */
  isEndOfStream?(record: unknown): boolean;
}

export class KafkaRecordDeserializationSchema {
  static valueOnly(schema: Deserializer | JavaClass): RecordSchema {
    if (!isInstance(schema, 'java.lang.Class')) return new ValueOnly(nonNull(schema as Deserializer));
    const { implementation, simpleName } = schema as JavaClass;
    if (implementation !== StringDeserializer) throw notSimulated(`valueOnly(${simpleName}.class)`);
    return new TextOnly();
  }

  static of(schema: RecordSchema): RecordSchema {
    return schema;
  }

  open(_context: SchemaContext): void {}

  deserialize$ConsumerRecord$Collector(_record: ConsumerRecord, _out: Collector): void {}
}

class TextOnly extends KafkaRecordDeserializationSchema {
  override deserialize$ConsumerRecord$Collector(record: ConsumerRecord, out: Collector): void {
    out.collect(decode(record.value()!));
  }

  getProducedType(): OutputType {
    return Types.STRING;
  }
}

export class ValueOnly extends KafkaRecordDeserializationSchema {
  constructor(readonly inner: Deserializer) {
    super();
  }

  override open(context: SchemaContext): void {
    this.inner.open(context);
  }

  override deserialize$ConsumerRecord$Collector(record: ConsumerRecord, out: Collector): void {
    this.inner.deserialize$byteArray$Collector(record.value(), out);
  }

  isEndOfStream(record: unknown): boolean {
    return this.inner.isEndOfStream(record);
  }

  getProducedType(): OutputType {
    return this.inner.getProducedType();
  }
}

class KafkaDeserializationSchema {
  open(_context: SchemaContext): void {}

  deserialize$ConsumerRecord(_record: ConsumerRecord): unknown {
    return null;
  }

  deserialize$ConsumerRecord$Collector(record: ConsumerRecord, out: Collector): void {
    const value = this.deserialize$ConsumerRecord(record);
    if (value !== null) out.collect(value);
  }
}

abstract class KeyedDeserializationSchema {
  abstract deserialize(
    key: Bytes | null,
    value: Bytes | null,
    topic: string,
    partition: number,
    offset: bigint,
  ): unknown;

  deserialize$ConsumerRecord(record: ConsumerRecord): unknown {
    return this.deserialize(record.key(), record.value(), record.topic(), record.partition(), record.offset());
  }
}

class JSONKeyValueDeserializationSchema extends KafkaDeserializationSchema {
  constructor(private readonly withMetadata: boolean) {
    super();
  }

  override deserialize$ConsumerRecord(record: ConsumerRecord): unknown {
    const nodeType = classFor(`${SHADED_JACKSON}.JsonNode`);
    const node = new ObjectMapper().createObjectNode();
    node.set('value', jacksonRead(decode(record.value()!), nodeType) as never);
    const metadata = { offset: Number(record.offset()), topic: record.topic(), partition: record.partition() };
    if (this.withMetadata) node.set('metadata', jacksonRead(JSON.stringify(metadata), nodeType) as never);
    return node;
  }

  isEndOfStream(_record: unknown): boolean {
    return false;
  }

  getProducedType(): OutputType {
    return typeOfClass(classFor(`${SHADED_JACKSON}.node.ObjectNode`));
  }
}

class KafkaSerializationSchema {
  open(_context: SchemaContext): void {}
}

define('org.apache.flink.connector.kafka.source.reader.deserializer', { KafkaRecordDeserializationSchema });
define(OLD_KAFKA, { KafkaDeserializationSchema, KafkaSerializationSchema });
define(`${OLD_KAFKA}.internals`, { KafkaDeserializationSchemaWrapper: ValueOnly });
define('org.apache.flink.streaming.util.serialization', {
  KeyedDeserializationSchema,
  JSONKeyValueDeserializationSchema,
});
defineInterfaces('org.apache.flink.streaming.util.serialization', 'KeyedSerializationSchema');
