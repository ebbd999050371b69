// Writes to the logs that stand in for topics.
import type { Sink, SinkWriter, WriterInitContext } from '../../../api';
import { host } from '../../../api/host';
import type { Long } from '../../core';
import { boxedTime } from '../flink';
import { COMMITTER, Transactions, type Prepared } from '../flink/connectors/transactions';
import { decode } from '../io/charset';
import type { ProducerRecord } from './records';

/** Opens a subtask's schema. The result makes a Kafka record of a value; null leaves the value out. */
export type OpenSchema = (
  context: WriterInitContext,
) => (value: unknown, timestamp: Long | null) => ProducerRecord | null;

/** A row is the value as text, or with a key, both. */
function rowOf(record: ProducerRecord): unknown {
  const [key, value] = [record.key(), record.value()].map((bytes) => bytes && decode(bytes));
  return key === null ? value : { key, value };
}

function writerOf(
  open: OpenSchema,
  context: WriterInitContext,
  topics: Set<string> | null,
): SinkWriter<unknown, Prepared> {
  const serialize = open(context);
  const transactions = topics && new Transactions(context, topics);
  const begun = new Map<string, string>();
  return {
    write(value, about) {
      const record = serialize(value, boxedTime(about.timestamp()));
      if (!record) return;
      const topic = record.topic();
      topics?.add(topic);
      if (transactions && !begun.has(topic)) begun.set(topic, transactions.begin(topic));
      host().outside.append(topic, rowOf(record), begun.get(topic) ?? null);
    },
    prepareCommit() {
      const prepared = [...begun].map(([topic, transaction]) => transactions!.prepare(topic, transaction));
      begun.clear();
      return prepared;
    },
    snapshotState(checkpoint) {
      transactions?.onCheckpoint(checkpoint);
      return [];
    },
  };
}

/** With `topics` it writes in transactions. That set outlives a crash, and gathers the topics that may have open ones. */
export function kafkaSink(open: OpenSchema, topics: Set<string> | null): Sink<unknown, Prepared> {
  return {
    createWriter: (context) => writerOf(open, context, topics),
    ...(topics && { createCommitter: () => COMMITTER }),
  };
}
