import { define, each, extend, libraryClass, type JavaArray, type JavaIterable, type JavaIterator } from '../../core';
import '../lang';
import { Arrays, Collection, type Consumer } from '../util';
import { sliceOf } from '../util/arrays';
import { BitSet } from '../util/bit-set';
import { KINDS, parallelStreams, streamOf, type Kind, type Pipeline } from './pipeline';
import './streams';

/** Only what `StreamSupport.stream` needs: a source that is never split. */
class Spliterator {
  private iterator: JavaIterator | null = null;

  constructor(readonly source: JavaIterable) {}

  tryAdvance(action: Consumer): boolean {
    const hasNext = (this.iterator ??= this.source.iterator()).hasNext();
    if (hasNext) action.accept(this.iterator.next());
    return hasNext;
  }

  forEachRemaining(action: Consumer): void {
    while (this.tryAdvance(action));
  }

  getExactSizeIfKnown(): bigint {
    return BigInt(this.source instanceof Collection ? this.source.size() : -1);
  }

  estimateSize(): bigint {
    return this.source instanceof Collection ? this.getExactSizeIfKnown() : 2n ** 63n - 1n;
  }

  stream(): Pipeline {
    const { source, iterator } = this;
    if (iterator) return streamOf('', each({ iterator: () => iterator }));
    return streamOf('', each(source), source instanceof Collection ? () => source.size() : undefined);
  }
}

class Spliterators {
  static spliteratorUnknownSize$Iterator$int(iterator: JavaIterator): Spliterator {
    return new Spliterator({ iterator: () => iterator });
  }
}

class StreamSupport {
  static stream(source: Spliterator, isParallel: boolean): Pipeline {
    if (isParallel) throw parallelStreams();
    return source.stream();
  }
}

class Splittable {
  spliterator(this: JavaIterable): Spliterator {
    return new Spliterator(this);
  }
}

extend(libraryClass('java.lang.Iterable').implementation!, Splittable);
extend(
  Collection,
  class {
    stream(this: Collection): Pipeline {
      return new Spliterator(this).stream();
    }
  },
);
extend(
  BitSet,
  class {
    stream(this: BitSet): Pipeline {
      return streamOf('Int', this.indexes());
    }
  },
);

const KIND_OF: Record<string, Kind> = { int: 'Int', long: 'Long', double: 'Double' };
Object.assign(Arrays, {
  stream: (array: JavaArray, from?: number, to?: number): Pipeline =>
    streamOf(array.component.primitive ? KIND_OF[array.component.name] : '', sliceOf(array, from, to)),
});

for (const [kind, { Optional }] of Object.entries(KINDS))
  Object.assign(Optional.prototype, {
    stream(this: { value: unknown }): Pipeline {
      return streamOf(kind as Kind, this.value === null ? [] : [this.value]);
    },
  });

define('java.util', { Spliterator, Spliterators });
define('java.util.stream', { StreamSupport });
