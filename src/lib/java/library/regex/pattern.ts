import { arrayOf, define, implement, nonNull } from '../../core';
import { textOf, type Chars } from '../lang/checks';
import { Flag } from './classes';
import { Matcher, type Mode } from './matcher';
import { Translator, type Translated } from './translator';

interface Compiled extends Translated {
  flags: number;
  /** The one text that it matches, if it is that simple. */
  plain: string | null;
  regExps: Record<string, RegExp>;
}

const PLAIN = /^(?:[^\\^$.|?*+()[{\ud800-\udfff]|\\[^a-zA-Z\d])+$/;
const compiled = new Map<string, Compiled>();

function compile(text: string, flags: number): Compiled {
  const key = `${flags} ${text}`;
  let found = compiled.get(key);
  if (!found) {
    const translator = new Translator(text, flags & Flag.U ? flags | Flag.u : flags);
    const plain = flags === 0 && PLAIN.test(text) ? text.replace(/\\(.)/gs, '$1') : null;
    found = { ...translator.translate(), flags: translator.flags, plain, regExps: {} };
    if (compiled.size > 500) compiled.clear();
    compiled.set(key, found);
  }
  return found;
}

export class Pattern {
  /** Holds only plain data, so that Flink can copy it. */
  constructor(
    private readonly text: string,
    private readonly givenFlags: number,
  ) {}

  static compile(text: string, flags?: number): Pattern {
    compile(nonNull(text), flags ?? 0);
    return new Pattern(text, flags ?? 0);
  }

  static matches(regex: string, text: Chars): boolean {
    return Pattern.compile(regex).matcher(text).matches();
  }

  static quote(text: string): string {
    return `\\Q${text.replaceAll('\\E', '\\E\\\\E\\Q')}\\E`;
  }

  get translated(): Compiled {
    return compile(this.text, this.givenFlags);
  }

  regExp(mode: Mode, moreFlags = ''): RegExp {
    const { regExps, source } = this.translated;
    return (regExps[mode + moreFlags] ??= new RegExp(
      mode === 'whole' ? `(?:${source})$` : source,
      `${mode === 'find' ? 'g' : 'y'}u${moreFlags}`,
    ));
  }

  matcher(text: Chars): Matcher {
    return new Matcher(this, text);
  }

  split(chars: Chars, limit?: number): string[] {
    const text = textOf(chars);
    const { plain } = this.translated;
    const most = limit! > 0 ? limit! : Infinity;
    const parts = plain !== null && most === Infinity ? text.split(plain) : this.splitBySearch(text, most);
    if (!limit && parts.length > 1) while (parts.at(-1) === '') parts.pop();
    return arrayOf('java.lang.String', parts);
  }

  private splitBySearch(text: string, most: number): string[] {
    const parts: string[] = [];
    let from = 0;
    for (const matcher = this.matcher(text); parts.length < most - 1 && matcher.find(); from = matcher.end())
      if (matcher.end() > 0) parts.push(text.slice(from, matcher.start()));
    return [...parts, text.slice(from)];
  }

  asPredicate(): object {
    return implement('java.util.function.Predicate', { test: (text: string) => this.matcher(text).find() });
  }

  asMatchPredicate(): object {
    return implement('java.util.function.Predicate', { test: (text: string) => this.matcher(text).matches() });
  }

  pattern(): string {
    return this.text;
  }

  flags(): number {
    return this.translated.flags;
  }

  toString(): string {
    return this.text;
  }
}

define('java.util.regex', { Pattern });
