import { Flag, literal, range, shorthand } from './classes';
import { PatternReader } from './reader';

export interface Translated {
  /** For a RegExp with the `u` flag alone. */
  source: string;
  /** The RegExp's group for each of Java's, from group 0. */
  groups: number[];
  names: Map<string, number>;
  /** Groups in a loop or an atomic group. Java keeps what an earlier round or try captured, and JavaScript forgets it. */
  lingering: Set<number>;
}

const BREAKS = '\\n\\r\\x85\\u2028\\u2029';
const NOT_IN_CRLF = '(?!(?<=\\r)\\n)';

/** Rewrites a Java pattern so that JavaScript gives it Java's meaning. */
export class Translator extends PatternReader {
  private count = 0;
  private atomics = 0;
  private readonly names = new Map<string, number>();
  private readonly lingering = new Set<number>();
  /** The groups that may have captured nothing by here. Java fails on a reference to one, and JavaScript goes on. */
  private readonly optional = new Set<number>();
  private readonly closed = new Set<number>();

  translate(): Translated {
    if (this.flags & Flag.canonical) throw this.refusal();
    const named = this.alternatives();
    if (this.peek()) throw this.error("Unmatched closing ')'");
    const order = ['g0', ...[...named.matchAll(/\(\?<(\w+)>/g)].map(([, name]) => name)];
    return {
      source: named.replace(/\(\?<\w+>/g, '(').replace(/\\k<(\w+)>/g, (_, name) => `(?:\\${order.indexOf(name)})`),
      groups: Array.from({ length: this.count + 1 }, (_, group) => order.indexOf(`g${group}`)),
      names: this.names,
      lingering: this.lingering,
    };
  }

  private markSince(before: number, marks: Set<number>): void {
    for (let group = before + 1; group <= this.count; group++) marks.add(group);
  }

  private alternatives(): string {
    const before = this.count;
    let [source, branches] = ['', false];
    for (let next; (next = this.peek()) !== '' && next !== ')';) {
      if (next !== '|') source += this.repeated();
      else {
        [source, branches] = [`${source}|`, true];
        this.at++;
        this.markSince(before, this.optional);
      }
    }
    if (branches) this.markSince(before, this.optional);
    return source;
  }

  private atomic(source: string, groupsBefore: number): string {
    this.markSince(groupsBefore, this.lingering);
    const name = `a${this.atomics++}`;
    return `(?:(?=(?<${name}>${source}))\\k<${name}>)`;
  }

  private repeated(): string {
    const before = this.count;
    const captures = /^\((?!\?[^<]|\?<[=!])/.test(this.text.slice(this.at, this.at + 4));
    const atom = this.atom();
    if (atom === null) return '';
    const next = this.peek();
    const [times, least, most] = this.take(/^[?*+]|^\{(\d+)(?:,(\d*))?\}/) ?? [];
    if (next === '{' && !times) {
      const opened = this.take(/^\{\d+(,\d*)?/);
      throw opened ? this.error('Unclosed counted closure', this.at) : this.error('Illegal repetition', this.at + 1);
    }
    if (!times) return atom;
    if (most && Number(most) < Number(least)) throw this.error('Illegal repetition range');
    if (/^[?*]|^\{0/.test(times)) this.markSince(before, this.optional);
    if (times !== '?') this.markSince(captures ? before + 1 : before, this.lingering);
    const manner = /[?+]/.test(this.peek()) ? this.text[this.at++] : '';
    // JavaScript's `?` drops an empty match of a group, and an alternative does not.
    const isChoice = times === '?' && atom.startsWith('(');
    if (manner === '?') return isChoice ? `(?:|${atom})` : `(?:${atom})${times}?`;
    const source = isChoice ? `(?:${atom}|)` : `(?:${atom})${times}`;
    return manner ? this.atomic(source, before) : source;
  }

  /** Null for a change of flags. */
  private atom(): string | null {
    const { flags } = this;
    const breaks = flags & Flag.d ? '\\n' : BREAKS;
    const next = this.peek();
    if (next === '{') return '';
    const code = this.codePoint();
    if ('?*+'.includes(next)) throw this.error(`Dangling meta character '${next}'`);
    if (next === '(') return this.group();
    if (next === '[') return this.characterClass();
    if (next === '.') return flags & Flag.s ? '[^]' : `[^${breaks}]`;
    if (next === '^') return flags & Flag.m ? `(?<![^${breaks}])${NOT_IN_CRLF}(?!$)` : '^';
    if (next === '$')
      return flags & Flag.m ? `(?![^${breaks}])${flags & Flag.d ? '' : NOT_IN_CRLF}` : this.lastLineEnd();
    const found = next === '\\' ? (this.assertion() ?? this.escaped()) : code;
    if (typeof found === 'string') return found;
    return flags & Flag.i ? `[${range(found, found, flags)}]` : literal(found);
  }

  private lastLineEnd(): string {
    return this.flags & Flag.d ? '(?=\\n?$)' : `(?=(?:\\r\\n|[${BREAKS}])?$)${NOT_IN_CRLF}`;
  }

  /** The escapes that mean something only outside a class. */
  private assertion(): string | null {
    const [found, name] = this.take(/^[AzZbBR1-9]|^k<(\w+)>/) ?? [];
    if (!found) return null;
    if (found === 'A' || found === 'z') return found === 'A' ? '^' : '$';
    if (found === 'Z') return this.lastLineEnd();
    if (found === 'R') return `(?:\\r\\n|[${shorthand('v', 0)}])`;
    if (found === 'b' || found === 'B') {
      const word = `[${this.flags & Flag.U ? shorthand('w', Flag.U) : '\\p{L}\\p{Nd}\\p{Mn}_'}]`;
      return `(?${found === 'b' ? ':' : '!'}(?<=${word})(?!${word})|(?<!${word})(?=${word}))`;
    }
    let group = name ? this.names.get(name) : Number(found);
    if (group === undefined) throw this.error(`named capturing group <${name}> does not exist`);
    while (!name && /\d/.test(this.text.charAt(this.at)) && Number(group + this.text[this.at]) <= this.count)
      group = Number(group + this.text[this.at++]);
    if (this.flags & Flag.i || this.optional.has(group) || !this.closed.has(group)) throw this.refusal();
    return `\\k<g${group}>`;
  }

  private group(): string | null {
    const { flags, count } = this;
    const [, kind, name, on, off, end] =
      this.take(/^\?(?:([=!>]|<[=!])|<([a-zA-Z][a-zA-Z\d]*)>|([idmsuxU]*)(?:-([idmsuxU]*))?([:)]))/) ?? [];
    if (end) {
      const bits = (letters = ''): number =>
        [...letters.replace('U', 'Uu')].reduce((sum, letter) => sum | Flag[letter as 'i'], 0);
      this.flags = (flags | bits(on)) & ~bits(off);
      if (end === ')') return null;
    } else if (!kind && !name && this.take(/^\?[idmsuxU-]*/)) throw this.error('Unknown inline modifier', this.at);
    if (name && this.names.has(name)) throw this.error(`Named capturing group <${name}> is already defined`);
    const group = kind || end ? 0 : ++this.count;
    if (name) this.names.set(name, group);
    const atomics = this.atomics;
    const inside = this.alternatives();
    if (!this.take(/^\)/)) throw this.error('Unclosed group', this.at);
    this.flags = flags;
    this.closed.add(group);
    // JavaScript matches a lookbehind from right to left, which changes what is captured in it.
    if (kind?.[0] === '<' && (this.atomics > atomics || (this.count > count && /\)[*+{]/.test(inside))))
      throw this.refusal();
    return kind === '>' ? this.atomic(inside, count) : `(?${group ? `<g${group}>` : (kind ?? ':')}${inside})`;
  }
}
