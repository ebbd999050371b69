// The few classes of Kafka's own client that a job meets.
import { connectorText } from '../../../messages/en/java/connectors';
import { arrayOf, define, exception, hashCode, simpleEnum, toText, type Integer, type Long } from '../../core';
import type { Bytes } from '../flink/connectors/schemas';
import { decode, encode } from '../io/charset';
import { ArrayList } from '../util';

export const OffsetResetStrategy = simpleEnum('LATEST', 'EARLIEST', 'NONE');

/** The records of an input have no headers. */
class Headers {
  lastHeader(_key: string): null {
    return null;
  }

  headers(_key: string): ArrayList {
    return new ArrayList();
  }

  toArray(): unknown[] {
    return arrayOf('org.apache.kafka.common.header.Header', []);
  }

  iterator(): object {
    return new ArrayList().iterator();
  }
}

export class ConsumerRecord {
  constructor(
    private readonly topicName: string,
    private readonly partitionIndex: number,
    private readonly position: bigint,
    private readonly keyBytes: Bytes | null,
    private readonly valueBytes: Bytes | null,
  ) {}

  time = -1n;

  topic(): string {
    return this.topicName;
  }

  partition(): number {
    return this.partitionIndex;
  }

  offset(): bigint {
    return this.position;
  }

  timestamp(): bigint {
    return this.time;
  }

  key(): Bytes | null {
    return this.keyBytes;
  }

  value(): Bytes | null {
    return this.valueBytes;
  }

  headers(): Headers {
    return new Headers();
  }
}

export class ProducerRecord {
  private readonly parts: { partition?: unknown; timestamp?: unknown; key?: unknown; value: unknown };

  /** Its key and value come last, but for headers. Before them may stand a partition, and then a timestamp. */
  constructor(
    private readonly topicName: string,
    second: unknown,
    third?: unknown,
    fourth?: unknown,
    fifth?: unknown,
  ) {
    if (topicName === null) throw exception('IllegalArgumentException', connectorText.thrown.nullTopic);
    const given = [second, third, fourth, fifth].filter((part) => part !== undefined);
    if (given.length === 4 && typeof (fifth as Partial<Headers> | null)?.iterator === 'function') given.pop();
    const [value, key] = [given.pop(), given.pop()];
    this.parts = { value, key, partition: given[0], timestamp: given[1] };
  }

  topic(): string {
    return this.topicName;
  }

  partition(): Integer | null {
    return (this.parts.partition as Integer) ?? null;
  }

  timestamp(): Long | null {
    return (this.parts.timestamp as Long) ?? null;
  }

  key(): Bytes | null {
    return (this.parts.key as Bytes) ?? null;
  }

  value(): Bytes | null {
    return this.parts.value as Bytes | null;
  }
}

export class TopicPartition {
  constructor(
    readonly topicName: string,
    readonly index: number,
  ) {}

  topic(): string {
    return this.topicName;
  }

  partition(): number {
    return this.index;
  }

  equals(other: unknown): boolean {
    return other instanceof TopicPartition && other.topicName === this.topicName && other.index === this.index;
  }

  hashCode(): number {
    return (Math.imul(31, 31 + this.index) + hashCode(this.topicName)) | 0;
  }

  toString(): string {
    return `${toText(this.topicName)}-${this.index}`;
  }
}

class KafkaTopicPartition extends TopicPartition {
  getTopic(): string {
    return this.topicName;
  }

  getPartition(): number {
    return this.index;
  }

  override hashCode(): number {
    return (Math.imul(31, hashCode(this.topicName)) + this.index) | 0;
  }

  override toString(): string {
    return `KafkaTopicPartition{topic='${this.topicName}', partition=${this.index}}`;
  }
}

export class StringDeserializer {
  deserialize(_topic: string, data: Bytes | null): string | null {
    return data && decode(data);
  }
}

export class StringSerializer {
  serialize(_topic: string, data: string | null): Bytes | null {
    return data === null ? null : encode(data);
  }
}

define('org.apache.kafka.clients.consumer', { ConsumerRecord, OffsetResetStrategy });
define('org.apache.kafka.clients.producer', { ProducerRecord });
define('org.apache.kafka.common', { TopicPartition });
define('org.apache.kafka.common.header', { Headers });
define('org.apache.kafka.common.serialization', {
  StringDeserializer,
  StringSerializer,
  ByteArrayDeserializer: class {},
  ByteArraySerializer: class {},
});
define('org.apache.flink.streaming.connectors.kafka.internals', { KafkaTopicPartition });
