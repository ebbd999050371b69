// The Kafka source of Flink 1.x.
import { define, isInstance, nonNull, type Long } from '../../core';
import { strategyOf, type DataStreamSource, type OutputType, type WatermarkStrategy } from '../flink';
import { ADD_SOURCE, type SourceCall } from '../flink/connectors/built-in';
import type { Deserializer } from '../flink/connectors/schemas';
import type { JavaMap, Properties } from '../util';
import type { TopicPartition } from './records';
import { OLD_KAFKA, ValueOnly, type RecordSchema } from './schemas';
import { readTopics, topicNames, type Start } from './topics';

class FlinkKafkaConsumerBase {
  private readonly topics: string[];
  private readonly schema: RecordSchema;
  private readonly groupStart: Start;
  private start: Start;
  private strategy: WatermarkStrategy | null = null;

  constructor(topics: Parameters<typeof topicNames>[0], schema: Deserializer | RecordSchema, properties: Properties) {
    const seesRecords = isInstance(nonNull(schema), `${OLD_KAFKA}.KafkaDeserializationSchema`);
    this.topics = topicNames(nonNull(topics));
    this.schema = seesRecords ? (schema as RecordSchema) : new ValueOnly(schema as Deserializer);
    this.start = this.groupStart = { latest: nonNull(properties).getProperty('auto.offset.reset') !== 'earliest' };
  }

  assignTimestampsAndWatermarks(assigner: Parameters<typeof strategyOf>[0]): this {
    this.strategy = strategyOf(nonNull(assigner));
    return this;
  }

  setStartFromEarliest(): this {
    return this.startAt({});
  }

  setStartFromLatest(): this {
    return this.startAt({ latest: true });
  }

  setStartFromGroupOffsets(): this {
    return this.startAt(this.groupStart);
  }

  setStartFromTimestamp(timestamp: bigint): this {
    return this.startAt({ timestamp });
  }

  setStartFromSpecificOffsets(offsets: JavaMap<TopicPartition, Long>): this {
    return this.startAt({ offsets: nonNull(offsets) });
  }

  setCommitOffsetsOnCheckpoints(_commits: boolean): this {
    return this;
  }

  getProducedType(): OutputType {
    return this.schema.getProducedType();
  }

  [ADD_SOURCE](call: SourceCall): DataStreamSource {
    const { topics, schema, start, strategy } = this;
    return readTopics({ ...call, strategy }, { topics, schema, start, bounded: false, isOld: true });
  }

  private startAt(start: Start): this {
    this.start = start;
    return this;
  }
}

const versions = ['', '09', '010', '011'].map((it) => [`FlinkKafkaConsumer${it}`, consumerClass()]);

function consumerClass(): typeof FlinkKafkaConsumerBase {
  return class extends FlinkKafkaConsumerBase {
    constructor(topics: string, schema: RecordSchema, properties: Properties) {
      super(topics, schema, properties);
    }
  } as typeof FlinkKafkaConsumerBase;
}

define(OLD_KAFKA, { FlinkKafkaConsumerBase, ...Object.fromEntries(versions) });
