import { extend, JavaString, libraryClass, toText } from '../../core';
import '../lang';
import { Random } from '../math/random';
import { illegalArgument } from '../util/support';
import { streamOf, type Pipeline } from './pipeline';

class Characters {
  chars(): Pipeline {
    const text = toText(this);
    return streamOf(
      'Int',
      Array.from(text.split(''), (unit) => unit.charCodeAt(0)),
    );
  }

  codePoints(): Pipeline {
    return streamOf(
      'Int',
      Array.from(toText(this), (point) => point.codePointAt(0)),
    );
  }
}

class Lines {
  lines(this: string): Pipeline {
    const lines = this.split(/\r\n|\r|\n/);
    return streamOf('', lines.at(-1) === '' ? lines.slice(0, -1) : lines);
  }
}

extend(libraryClass('java.lang.CharSequence').implementation!, Characters);
extend(JavaString, Lines);

for (const kind of ['Int', 'Long', 'Double'] as const)
  Object.assign(Random.prototype, {
    /** Takes a size, a range, both or neither. */
    [`${kind.toLowerCase()}s`](this: Random, a?: never, b?: never, c?: never): Pipeline {
      const [size, origin, bound] = b !== undefined && c === undefined ? [undefined, a, b] : [a, b, c];
      if (size! < 0) throw illegalArgument('size must be non-negative');
      if (origin! >= bound!) throw illegalArgument('bound must be greater than origin');
      const next = (): unknown => this[`next${kind}`](origin, bound);
      function* draw(): Generator<unknown> {
        for (let drawn = 0; !(drawn >= size!); drawn++) yield next();
      }
      return streamOf(kind, draw(), size === undefined ? undefined : () => Number(size));
    },
  });
