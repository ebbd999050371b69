import { connectorText } from '../../../messages/en/java/connectors';
import { classOf, define, exception, nonNull, notSimulated, type Enum, type Long } from '../../core';
import type { DataStreamSource, OutputType } from '../flink';
import { ADD_SOURCE, type SourceCall } from '../flink/connectors/built-in';
import type { Deserializer } from '../flink/connectors/schemas';
import { itemsOf, Properties, type Collection, type JavaMap } from '../util';
import { OffsetResetStrategy, type TopicPartition } from './records';
import { ValueOnly, type RecordSchema } from './schemas';
import { readTopics, topicNames, type Start, type Subscription } from './topics';

const { thrown } = connectorText;

class OffsetsInitializer {
  static earliest(): Offsets {
    return new Offsets({});
  }

  static latest(): Offsets {
    return new Offsets({ latest: true });
  }

  static committedOffsets(fallback?: Enum): Offsets {
    return new Offsets({ latest: fallback === OffsetResetStrategy.LATEST }, true);
  }

  static timestamp(timestamp: bigint): Offsets {
    return new Offsets({ timestamp });
  }

  static offsets(offsets: JavaMap<TopicPartition, Long>, _fallback?: Enum): Offsets {
    return new Offsets({ offsets });
  }
}

class Offsets extends OffsetsInitializer {
  constructor(
    readonly start: Start,
    readonly needsGroup = false,
  ) {
    super();
  }
}

function known(offsets: OffsetsInitializer): Offsets {
  if (offsets instanceof Offsets) return offsets;
  throw notSimulated(connectorText.ownKind('OffsetsInitializer', classOf(nonNull(offsets)).simpleName));
}

class KafkaSource {
  constructor(private readonly subscription: Subscription) {}

  static builder(): KafkaSourceBuilder {
    return new KafkaSourceBuilder();
  }

  getProducedType(): OutputType {
    return this.subscription.schema.getProducedType();
  }

  [ADD_SOURCE](call: SourceCall): DataStreamSource {
    return readTopics(call, this.subscription);
  }
}

class KafkaSourceBuilder {
  private readonly props = new Properties();
  private topics: string[] | null = null;
  private schema: RecordSchema | null = null;
  private offsets = OffsetsInitializer.earliest();
  private bounded = false;

  setProperty(key: string, value: string): this {
    this.props.setProperty(key, value);
    return this;
  }

  setProperties(properties: Properties): this {
    for (const key of itemsOf(properties.stringPropertyNames())) this.setProperty(key, properties.getProperty(key)!);
    return this;
  }

  setBootstrapServers(servers: string): this {
    return this.setProperty('bootstrap.servers', servers);
  }

  setGroupId(group: string): this {
    return this.setProperty('group.id', group);
  }

  setClientIdPrefix(prefix: string): this {
    return this.setProperty('client.id.prefix', prefix);
  }

  setTopics(topics: string[] | Collection<string>): this {
    this.topics = topicNames(topics);
    return this;
  }

  setTopicPattern(pattern: { pattern(): string }): this {
    this.topics = topicNames(pattern);
    return this;
  }

  setStartingOffsets(offsets: OffsetsInitializer): this {
    this.offsets = known(offsets);
    return this;
  }

  setBounded(offsets: OffsetsInitializer): this {
    if (!known(offsets).start.latest || known(offsets).needsGroup) throw notSimulated(connectorText.stoppingOffsets);
    this.bounded = true;
    return this;
  }

  setUnbounded(offsets: OffsetsInitializer): this {
    return this.setBounded(offsets);
  }

  setDeserializer(schema: RecordSchema): this {
    this.schema = schema;
    return this;
  }

  setValueOnlyDeserializer(schema: Deserializer): this {
    return this.setDeserializer(new ValueOnly(nonNull(schema)));
  }

  build(): KafkaSource {
    const { props, topics, schema, offsets, bounded } = this;
    if (props.getProperty('bootstrap.servers') === null)
      throw exception('NullPointerException', thrown.noProperty('bootstrap.servers'));
    if (!topics) throw exception('NullPointerException', thrown.noTopics);
    if (!schema) throw exception('NullPointerException', thrown.noDeserializer);
    if (offsets.needsGroup && props.getProperty('group.id') === null)
      throw exception('IllegalStateException', thrown.noGroup);
    return new KafkaSource({ topics, schema, start: offsets.start, bounded, isOld: false });
  }
}

define('org.apache.flink.connector.kafka.source', { KafkaSource, KafkaSourceBuilder });
define('org.apache.flink.connector.kafka.source.enumerator.initializer', { OffsetsInitializer });
