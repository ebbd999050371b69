import { flinkText } from '../../../../messages/en/java/flink';
import { exception } from '../../../core';
import { ArrayList, BaseIterator } from '../../util';
import type { EngineList } from '../collections';

/** The collection behind a view, where that is live. */
export interface Live {
  /** Counts the changes that make a Java iterator fail. */
  changes(): number;
  /** Whether its iterator compares with the size as it is now, as a list's does. */
  isList: boolean;
  reload(): EngineList;
}

class ViewIterator extends BaseIterator {
  private readonly inner: ReturnType<EngineList['iterator']>;
  private readonly expected: number | undefined;

  constructor(private readonly view: StateView) {
    super();
    this.inner = view.origin.iterator();
    this.expected = view.live?.changes();
  }

  private get isStale(): boolean {
    return this.view.live?.changes() !== this.expected;
  }

  hasNext(): boolean {
    return this.inner.hasNext() || (this.isStale && this.view.live!.isList);
  }

  next(): unknown {
    if (this.isStale)
      throw Object.assign(exception('ConcurrentModificationException'), { advice: flinkText.changedWhileIterating });
    return this.view.wrap(this.inner.next());
  }

  override remove(): void {
    this.inner.remove();
    this.view.show(this.view.origin);
  }
}

/** A list of the engine's, whose iterator can remove from it. */
export class StateView extends ArrayList {
  origin!: EngineList;
  private seen: number | undefined;

  constructor(
    origin: EngineList,
    readonly live: Live | null = null,
    readonly wrap = (item: unknown): unknown => item,
  ) {
    super();
    this.show(origin);
  }

  show(origin: EngineList): void {
    this.origin = origin;
    this.items = origin.map(this.wrap);
    this.seen = this.live?.changes();
  }

  override iterator(): BaseIterator {
    if (this.live?.changes() !== this.seen) this.show(this.live!.reload());
    // Once the job has sorted or changed the list itself, it is a list of its own.
    return this.modCount === 0 ? new ViewIterator(this) : super.iterator();
  }
}
