import { define, defineInterfaces, extend, type Blocking, type Throwable } from '../../core';
import { GrowingList } from '../util/array-list';
import { itemsOf, type Collection } from '../util/collection';
import { ConcurrentTable } from '../util/concurrent-table';
import type { Consumer } from '../util/functions';
import { MapSet } from '../util/hash-set';
import type { BaseIterator } from '../util/iterators';
import type { ListIterator } from '../util/list';
import { ArrayQueue, type Queue } from '../util/queue';
import { ConstantList } from '../util/read-only';
import { illegalArgument, indexText, outOfArray, unsupported } from '../util/support';
import type { TimeUnit } from './time-unit';
import { waitAlone, waitUntil } from './waiting';

class KeySetView<K> extends MapSet<K> {
  constructor(
    map: ConcurrentHashMap<K>,
    private readonly canAdd: boolean,
  ) {
    super(map);
  }

  override add(key: K): boolean {
    if (!this.canAdd) throw unsupported();
    return super.add(key);
  }
}

export class ConcurrentHashMap<K = unknown, V = unknown> extends ConcurrentTable<K, V> {
  // A constructor that is only inherited would declare no parameters.
  constructor(source?: number | ConcurrentTable<K, V>, loadFactor?: number, concurrency?: number) {
    super(source, loadFactor, concurrency);
  }

  static newKeySet(capacity?: number): Collection {
    return new KeySetView(new ConcurrentHashMap(capacity), true);
  }

  override keySet(): Collection<K> {
    return new KeySetView(this, false);
  }

  mappingCount(): bigint {
    return BigInt(this.count);
  }
}

class CopyOnWriteArrayList<T> extends GrowingList<T> {
  constructor(source?: Collection<T> | T[]) {
    super();
    if (source !== undefined) this.items = Array.isArray(source) ? [...source] : itemsOf(source);
  }

  addIfAbsent(item: T): boolean {
    return !this.contains(item) && this.add(item);
  }

  override iterator(): BaseIterator<T> {
    return this.listIterator();
  }

  override listIterator(index?: number): ListIterator<T> {
    return new ConstantList([...this.items]).listIterator(index);
  }

  override forEach(action: Consumer<T>): void {
    this.iterator().forEachRemaining(action);
  }

  override removeAll(items: Collection): boolean {
    return this.removeIf({ test: (item) => items.contains(item) });
  }

  override retainAll(items: Collection): boolean {
    return this.removeIf({ test: (item) => !items.contains(item) });
  }

  override badIndex(index: number, size: number): Throwable {
    return outOfArray(indexText(index, size));
  }
}

/** The methods of a BlockingQueue. */
abstract class Waiting {
  declare limit?: number;

  remainingCapacity(this: Queue & Waiting): number {
    return this.limit ? this.limit - this.size() : 2 ** 31 - 1;
  }

  drainTo(this: Queue, target: Collection, most?: number): number {
    const count = Math.max(Math.min(this.size(), most ?? Infinity), 0);
    for (let i = 0; i < count; i++) target.add(this.poll());
    return count;
  }
}

for (const [name, adds] of Object.entries({
  put: true,
  offer$Object$long$TimeUnit: true,
  take: false,
  poll$long$TimeUnit: false,
})) {
  type Self = Queue & Waiting;
  const isReady = (queue: Self): boolean => (adds ? queue.remainingCapacity() : queue.size()) > 0;
  const act = (queue: Self, item: unknown): unknown => (adds ? queue.offer(item) : queue.poll());
  const timeout = (values: unknown[]) => values.slice(Number(adds)) as [bigint?, TimeUnit?];
  const methods = {
    [name](this: Self, first: unknown, ...rest: unknown[]): unknown {
      waitAlone(`BlockingQueue.${name}()`, isReady(this), ...timeout([first, ...rest]));
      return act(this, first);
    },
    *[`${name}$blocking`](this: Self, ...values: unknown[]): Blocking<unknown> {
      yield* waitUntil(() => isReady(this), ...timeout(values));
      return act(this, values[0]);
    },
  };
  Object.assign(Waiting.prototype, methods);
}

class LinkedBlockingQueue<T> extends ArrayQueue<T> {
  constructor(source?: number | Collection<T>, _isFair?: boolean) {
    super(source);
    if (typeof source === 'number') this.limit = source;
    if (this.limit <= 0) throw illegalArgument();
  }
}

class ArrayBlockingQueue<T> extends LinkedBlockingQueue<T> {}
class ConcurrentLinkedQueue<T> extends ArrayQueue<T> {}

extend(LinkedBlockingQueue, Waiting);

define('java.util.concurrent', {
  ConcurrentHashMap,
  ConcurrentHashMap$KeySetView: KeySetView,
  CopyOnWriteArrayList,
  ConcurrentLinkedQueue,
  LinkedBlockingQueue,
  ArrayBlockingQueue,
});
defineInterfaces('java.util.concurrent', 'ConcurrentMap', 'BlockingQueue', 'Callable');
