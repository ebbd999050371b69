import { define, type Blocking, type JavaIterator } from '../../../core';
import { FUNCTIONS } from './built-in';
import type { SourceContext } from './source-function';

/** What `fromCollection` makes of an iterator, which may wait and need not end. */
export class FromIteratorFunction {
  private isRunning = true;

  constructor(private readonly iterator: JavaIterator) {}

  run(context: SourceContext): void {
    Array.from(this.run$blocking(context));
  }

  *run$blocking(context: SourceContext): Blocking {
    while (this.isRunning && this.iterator.hasNext()) yield* context.collect$blocking(this.iterator.next());
  }

  cancel(): void {
    this.isRunning = false;
  }
}

for (const where of ['source.legacy', 'source']) define(`${FUNCTIONS}.${where}`, { FromIteratorFunction });
