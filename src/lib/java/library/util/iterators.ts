import { define, defineInterfaces, type JavaIterator } from '../../core';
import type { Consumer } from './functions';
import { checkUnchanged, illegalState, noSuchElement, unsupported } from './support';

/** `java.util.Iterator`. */
export abstract class BaseIterator<T = unknown> implements JavaIterator<T> {
  abstract hasNext(): boolean;
  abstract next(): T;

  remove(): void {
    throw unsupported('remove');
  }

  forEachRemaining(action: Consumer<T>): void {
    while (this.hasNext()) action.accept(this.next());
  }
}

/** What an iterator over a copy of the items needs from their collection. */
export interface Owner<T> {
  modCount: number;
  /** What its iterators say in their exceptions. */
  iteratorName?: string;
  removeItem(item: T): void;
}

/** Goes through items that were listed when it began. With an owner it fails fast, and can remove. */
export class ItemIterator<T> extends BaseIterator<T> {
  protected at = 0;
  private canRemove = false;
  private expected: number;

  constructor(
    protected readonly items: readonly T[],
    private readonly owner: Owner<T> | null = null,
  ) {
    super();
    this.expected = owner?.modCount ?? 0;
  }

  hasNext(): boolean {
    return this.at < this.items.length;
  }

  next(): T {
    this.check();
    if (this.at >= this.items.length) throw noSuchElement(this.owner?.iteratorName);
    this.canRemove = true;
    return this.items[this.at++];
  }

  override remove(): void {
    if (!this.owner) throw unsupported();
    if (!this.canRemove) throw illegalState(this.owner.iteratorName);
    this.check();
    this.canRemove = false;
    this.owner.removeItem(this.items[this.at - 1]);
    this.expected = this.owner.modCount;
  }

  protected check(): void {
    if (this.owner) checkUnchanged(this.owner.modCount, this.expected);
  }
}

/** Shows a part of each item of another iterator, such as the key of an entry. */
export class MappedIterator<T, R> extends BaseIterator<R> {
  constructor(
    private readonly source: JavaIterator<T>,
    private readonly map: (item: T) => R,
    /** For an iterator that cannot remove. */
    private readonly refusal: (() => Error) | null = null,
  ) {
    super();
  }

  hasNext(): boolean {
    return this.source.hasNext();
  }

  next(): R {
    return this.map(this.source.next());
  }

  override remove(): void {
    if (this.refusal) throw this.refusal();
    this.source.remove!();
  }
}

export class Enumeration<T = unknown> {
  constructor(private readonly source: JavaIterator<T>) {}

  hasMoreElements(): boolean {
    return this.source.hasNext();
  }

  nextElement(): T {
    return this.source.next();
  }

  asIterator(): BaseIterator<T> {
    const hasNext = (): boolean => this.hasMoreElements();
    return new MappedIterator(
      { hasNext, next: () => this.nextElement() },
      (item) => item,
      () => unsupported('remove'),
    );
  }
}

define('java.util', { Iterator: BaseIterator, Enumeration });
defineInterfaces('java.util', 'RandomAccess');
