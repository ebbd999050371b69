import type { JobEdge, PartitionerSpec } from '../../api/graph';
import { copy } from '../../data/plain';
import type { Operator } from '../operators/operator';
import type { Channel } from './channel';
import { subtaskOfKey } from './key-groups';

/** Hands a record, which is then no longer the caller's, to the next operator. */
export type Route = (value: unknown, timestamp: number, reference: number) => void;

/** Flink keys windowAll by the byte 0. */
const CONSTANT_KEY = 0;

/** `channels` are the sender's for one edge, in the order of their receivers. */
function routeOver(spec: PartitionerSpec, sender: Operator, channels: Channel[], maxParallelism: number): Route {
  const { keys, random } = sender.world;
  const anyChannel = (): number => Math.floor(random() * channels.length);
  const by =
    (choose: () => number): Route =>
    (value, timestamp, reference) =>
      channels[choose()].sendRecord(value, timestamp, reference, null);

  switch (spec.kind) {
    case 'hash':
    case 'constant': {
      const getKey = spec.kind === 'hash' ? sender.bind(spec.key, 'getKey') : () => CONSTANT_KEY;
      return (value, timestamp, reference) => {
        const key = keys.intern(getKey(value));
        const place = channels.length === 1 ? 0 : subtaskOfKey(key, channels.length, maxParallelism);
        channels[place].sendRecord(value, timestamp, reference, key);
      };
    }
    case 'custom': {
      const partition = sender.bind<number>(spec.fn, 'partition');
      return (value, timestamp, reference) =>
        channels[partition(value, channels.length)].sendRecord(value, timestamp, reference, null);
    }
    case 'broadcast':
      return (value, timestamp, reference) => {
        for (const channel of channels) channel.sendRecord(copy(value), timestamp, reference, null);
      };
    case 'rebalance':
    case 'rescale': {
      let next = spec.kind === 'rebalance' ? anyChannel() : 0;
      return by(() => next++ % channels.length);
    }
    case 'shuffle':
      return by(anyChannel);
    case 'forward':
    case 'global':
      return by(() => 0);
  }
}

/** The route of an edge that leaves a task, where records are serialised. */
export function networkRoute(edge: JobEdge, sender: Operator, channels: Channel[], maxParallelism: number): Route {
  const route = routeOver(edge.partitioner, sender, channels, maxParallelism);
  if (edge.serializer === undefined) return route;
  const serializer = sender.functionAt(edge.serializer) as { check(value: unknown): void };
  return (value, timestamp, reference) => {
    serializer.check(value);
    route(value, timestamp, reference);
  };
}
