import type * as api from '../../../../api';
import { define, defineInterfaces, each, type JavaIterable, type JavaIterator } from '../../../core';
import { MapEntry } from '../../util';
import { entriesOf, viewOf, type EngineList, type JavaMap } from '../collections';
import { checkNotNull } from '../objections';
import type { StateDescriptor } from './descriptors';

class State<E extends api.State> {
  constructor(protected readonly engine: E) {}

  clear(): void {
    this.engine.clear();
  }
}

class ValueState extends State<api.ValueState> {
  value(): unknown {
    return this.engine.value();
  }

  update(value: unknown): void {
    this.engine.update(value);
  }
}

class FoldedState extends State<api.ReducingState> {
  get(): unknown {
    return this.engine.get();
  }

  add(value: unknown): void {
    this.engine.add(value);
  }
}

class ReducingState extends FoldedState {}
class AggregatingState extends FoldedState {}

const itemsOf = (list: JavaIterable): unknown[] => [
  ...each(checkNotNull(list, 'List of values to add cannot be null.')),
];

class ListState extends State<api.ListState> {
  get(): JavaIterable {
    return viewOf(this.engine.get() as EngineList);
  }

  add(value: unknown): void {
    this.engine.add(value);
  }

  addAll(values: JavaIterable): void {
    this.engine.addAll(itemsOf(values));
  }

  update(values: JavaIterable): void {
    this.engine.update(itemsOf(values));
  }
}

class StateEntry extends MapEntry<unknown, unknown> {
  constructor(private readonly engine: api.MapEntry) {
    super(engine[0], engine[1]);
  }

  override setValue(value: unknown): unknown {
    this.engine.setValue(value);
    return super.setValue(value);
  }
}

function entryList(entries: Iterable<api.MapEntry>): JavaIterable {
  return viewOf(
    entries as EngineList,
    Array.from(entries, (entry) => new StateEntry(entry)),
  );
}

class MapAccess extends State<api.MapState & api.BroadcastState> {
  get(key: unknown): unknown {
    return this.engine.get(key);
  }

  contains(key: unknown): boolean {
    return this.engine.contains(key);
  }

  put(key: unknown, value: unknown): void {
    this.engine.put(key, value);
  }

  putAll(map: JavaMap | null): void {
    if (map) this.engine.putAll(new Map(entriesOf(map)));
  }

  remove(key: unknown): void {
    this.engine.remove(key);
  }

  entries(): JavaIterable {
    return entryList(this.engine.entries());
  }

  iterator(): JavaIterator {
    return this.entries().iterator();
  }
}

class MapState extends MapAccess {
  keys(): JavaIterable {
    return viewOf(this.engine.keys() as EngineList);
  }

  values(): JavaIterable {
    return viewOf(this.engine.values() as EngineList);
  }

  isEmpty(): boolean {
    return this.engine.isEmpty();
  }
}

export class BroadcastState extends MapAccess {
  immutableEntries(): JavaIterable {
    return entryList(this.engine.immutableEntries());
  }
}

const HANDLES = {
  value: ValueState,
  list: ListState,
  map: MapState,
  reducing: ReducingState,
  aggregating: AggregatingState,
};

export function handleFor(descriptor: StateDescriptor, engine: api.State): object {
  return new HANDLES[descriptor.spec.kind](engine as never);
}

const STATE = 'org.apache.flink.api.common.state';
define(STATE, { ValueState, ListState, MapState, ReducingState, AggregatingState, BroadcastState });
defineInterfaces(STATE, 'State', 'AppendingState', 'MergingState', 'ReadOnlyBroadcastState');
