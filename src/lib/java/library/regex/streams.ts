import { extend } from '../../core';
import type { Chars } from '../lang/checks';
import { streamOf, type Pipeline } from '../stream/pipeline';
import { Matcher } from './matcher';
import { Pattern } from './pattern';

function* matchesOf(matcher: Matcher): Generator<Matcher> {
  while (matcher.find()) yield matcher.toMatchResult();
}

extend(
  Matcher,
  class {
    results(this: Matcher): Pipeline {
      return streamOf('', matchesOf(this));
    }
  },
);

extend(
  Pattern,
  class {
    splitAsStream(this: Pattern, text: Chars): Pipeline {
      return streamOf('', this.split(text));
    }
  },
);
