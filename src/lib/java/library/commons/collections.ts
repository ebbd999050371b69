import { define, exception, type JavaIterator } from '../../core';
import { ArrayList } from '../util';

/** commons-collections comes with Flink, and tutorials use it to turn a window's Iterable into a list. */
class IteratorUtils {
  static toList(iterator: JavaIterator | null): ArrayList {
    if (iterator === null) throw exception('NullPointerException', 'Iterator must not be null');
    const items: unknown[] = [];
    while (iterator.hasNext()) items.push(iterator.next());
    return ArrayList.from(items);
  }
}

define('org.apache.commons.collections', { IteratorUtils });
