import type * as api from '../../../../api';
import { define, defineInterfaces, each, type JavaIterable, type JavaIterator } from '../../../core';
import { MapEntry } from '../../util';
import { entriesOf, type EngineList, type JavaMap } from '../collections';
import { checkNotNull } from '../objections';
import { jobSettings } from '../session';
import type { StateDescriptor } from './descriptors';
import { StateView } from './views';

class State<E extends api.State> {
  /** How often the collection that is stored now has grown or shrunk. A cleared state gets a new one. */
  protected stored = { changes: 0 };

  constructor(protected readonly engine: E) {}

  clear(): void {
    this.engine.clear();
    this.stored = { changes: 0 };
  }

  /** On the heap, Flink hands out the stored collection itself, unless the state is empty. */
  protected view(load: () => Iterable<unknown>, wrap?: (item: unknown) => unknown): JavaIterable {
    const { stored } = this;
    const items = load() as EngineList;
    const reload = (): EngineList => (this.stored === stored ? (load() as EngineList) : items);
    const isLive = items.length > 0 && jobSettings().backend === 'hashmap';
    return new StateView(
      items,
      isLive ? { changes: () => stored.changes, isList: this instanceof ListState, reload } : null,
      wrap,
    );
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
    return this.view(() => this.engine.get());
  }

  add(value: unknown): void {
    this.engine.add(value);
    this.stored.changes++;
  }

  addAll(values: JavaIterable): void {
    for (const value of itemsOf(values)) this.add(value);
  }

  update(values: JavaIterable): void {
    this.engine.update(itemsOf(values));
    this.stored = { changes: 0 };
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

const asEntry = (entry: unknown): StateEntry => new StateEntry(entry as api.MapEntry);

class MapAccess extends State<api.MapState & api.BroadcastState & { size: number }> {
  get(key: unknown): unknown {
    return this.engine.get(key);
  }

  contains(key: unknown): boolean {
    return this.engine.contains(key);
  }

  put(key: unknown, value: unknown): void {
    this.counting(() => this.engine.put(key, value));
  }

  putAll(map: JavaMap | null): void {
    if (map) this.counting(() => this.engine.putAll(new Map(entriesOf(map))));
  }

  remove(key: unknown): void {
    this.counting(() => this.engine.remove(key));
  }

  entries(): JavaIterable {
    return this.view(() => this.engine.entries(), asEntry);
  }

  iterator(): JavaIterator {
    return this.entries().iterator();
  }

  private counting(change: () => void): void {
    const { size } = this.engine;
    change();
    if (this.engine.size !== size) this.stored.changes++;
  }
}

class MapState extends MapAccess {
  keys(): JavaIterable {
    return this.view(() => this.engine.keys());
  }

  values(): JavaIterable {
    return this.view(() => this.engine.values());
  }

  isEmpty(): boolean {
    return this.engine.isEmpty();
  }
}

export class BroadcastState extends MapAccess {
  immutableEntries(): JavaIterable {
    return this.view(() => this.engine.immutableEntries(), asEntry);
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
