import { nonNull, type JavaIterator, type Throwable } from '../../core';
import { AbstractCollection, AbstractSet, type Collection } from './collection';
import { FixedEntry, type Entry } from './entry';
import { MappedIterator, type BaseIterator } from './iterators';
import { AbstractList, type List } from './list';
import { AbstractMap, type JavaMap } from './map';
import { defineHidden, indexText, outOfArray, outOfBounds, SERIALIZABLE, unsupported } from './support';

const CHANGES = /^(add|remove|retainAll|clear|set|sort|replace|put|compute|merge)(All|If|IfAbsent|IfPresent)?(\$|$)/;

/** Makes every method that could change the collection throw, even where it would change nothing. */
function forbidChanges({ prototype }: { prototype: object }): void {
  for (let owner = prototype; owner; owner = Object.getPrototypeOf(owner))
    for (const name of Object.getOwnPropertyNames(owner).filter((method) => CHANGES.test(method)))
      Object.defineProperty(prototype, name, {
        configurable: true,
        value: () => {
          throw unsupported();
        },
      });
}

/** What `Arrays.asList` gives: a list of a fixed size, which writes through to its array. */
export class ArrayView<T> extends AbstractList<T> {
  constructor(readonly items: T[]) {
    super();
  }

  size(): number {
    return this.items.length;
  }

  get(index: number): T {
    this.checkIndex(index, this.items.length);
    return this.items[index];
  }

  override set(index: number, item: T): T {
    const old = this.get(index);
    this.items[index] = item;
    return old;
  }

  override iterator(): BaseIterator<T> {
    return new MappedIterator(super.iterator(), same, () => this.cannotRemove());
  }

  protected cannotRemove(): Throwable {
    return unsupported('remove');
  }

  override badIndex(index: number, size: number): Throwable {
    return outOfArray(indexText(index, size));
  }
}

/** What `List.of` gives. */
export class FixedList<T> extends ArrayView<T> {
  constructor(
    items: T[],
    private readonly takesNull = false,
  ) {
    super(takesNull ? items : items.map(nonNull));
  }

  override indexOf(item: unknown): number {
    return super.indexOf(this.takesNull ? item : nonNull(item));
  }

  override subList(from: number, to: number): AbstractList<T> {
    return new ReadOnlyList(super.subList(from, to));
  }

  protected override cannotRemove(): Throwable {
    return unsupported();
  }

  override badIndex(index: number, size: number): Throwable {
    const isSmall = !this.takesNull && (size === 1 || size === 2);
    return isSmall ? outOfBounds(`Index: ${index} Size: ${size}`) : super.badIndex(index, size);
  }
}

/** What `emptyList`, `singletonList` and `nCopies` give. They only object to a real change. */
export class ConstantList<T> extends ArrayView<T> {
  override set(_index: number, _item: T): T {
    throw unsupported();
  }

  protected override cannotRemove(): Throwable {
    return unsupported();
  }

  override sort(): void {
    if (this.size() > 1) throw unsupported();
  }

  override badIndex(index: number, size: number): Throwable {
    return outOfBounds(`Index: ${index}${size > 0 ? `, Size: ${size}` : ''}`);
  }
}

/** A part of what `nCopies` gives is such a list again, and no view. */
export class CopiesList<T> extends ConstantList<T> {
  override subList(from: number, to: number): AbstractList<T> {
    return new CopiesList(this.items.slice(0, super.subList(from, to).size()));
  }
}

export class ReadOnlyList<T> extends AbstractList<T> {
  constructor(readonly source: List<T>) {
    super();
    nonNull(source);
  }

  size(): number {
    return this.source.size();
  }

  get(index: number): T {
    return this.source.get(index);
  }

  override changes(): number {
    return this.source instanceof AbstractList ? this.source.changes() : 0;
  }
}

const same = <T>(item: T): T => item;

export class ReadOnlyCollection<T> extends AbstractCollection<T> {
  constructor(readonly source: Collection<T>) {
    super();
    nonNull(source);
  }

  size(): number {
    return this.source.size();
  }

  iterator(): JavaIterator<T> {
    return new MappedIterator(this.source.iterator(), same, unsupported);
  }
}

export class ReadOnlySet<T> extends AbstractSet<T> {
  constructor(
    readonly source: Collection<T>,
    private readonly takesNull = true,
    private readonly show: (item: T) => T = same,
  ) {
    super();
    nonNull(source);
  }

  size(): number {
    return this.source.size();
  }

  iterator(): JavaIterator<T> {
    return new MappedIterator(this.source.iterator(), this.show, unsupported);
  }

  override contains(item: unknown): boolean {
    return this.source.contains(this.takesNull ? item : nonNull(item));
  }
}

const fixed = <K, V>(entry: Entry<K, V>): Entry<K, V> => new FixedEntry(entry.getKey(), entry.getValue());

export class ReadOnlyMap<K, V> extends AbstractMap<K, V> {
  constructor(
    readonly source: JavaMap<K, V>,
    private readonly takesNull = true,
  ) {
    super();
    nonNull(source);
  }

  override get(key: unknown): V | null {
    return this.source.get(this.takesNull ? key : nonNull(key));
  }

  override containsKey(key: unknown): boolean {
    return this.source.containsKey(this.takesNull ? key : nonNull(key));
  }

  entrySet(): Collection<Entry<K, V>> {
    return new ReadOnlySet(this.source.entrySet(), true, fixed);
  }
}

[FixedList, ReadOnlyList, ReadOnlyCollection, ReadOnlySet, ReadOnlyMap].forEach(forbidChanges);

defineHidden('Arrays$ArrayList', ArrayView, 'AbstractList', 'RandomAccess', SERIALIZABLE);
defineHidden('ImmutableCollections$ListN', FixedList, 'AbstractCollection', 'List', 'RandomAccess', SERIALIZABLE);
defineHidden('Collections$SingletonList', ConstantList, 'AbstractList', 'RandomAccess', SERIALIZABLE);
defineHidden('Collections$UnmodifiableRandomAccessList', ReadOnlyList, 'java.lang.Object', 'List', SERIALIZABLE);
defineHidden('Collections$UnmodifiableCollection', ReadOnlyCollection, 'java.lang.Object', 'Collection', SERIALIZABLE);
defineHidden('Collections$UnmodifiableSet', ReadOnlySet, 'java.lang.Object', 'Set', SERIALIZABLE);
defineHidden('Collections$UnmodifiableMap', ReadOnlyMap, 'java.lang.Object', 'Map', SERIALIZABLE);
