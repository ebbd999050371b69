import { lowerCase, upperCase, WHITESPACE } from '../lang/character';

export const Flag = { d: 1, i: 2, x: 4, m: 8, literal: 16, s: 32, u: 64, canonical: 128, U: 256 } as const;

/** A character as it is safe to write anywhere in a RegExp. */
export const literal = (code: number): string =>
  /\w/.test(String.fromCodePoint(code)) ? String.fromCodePoint(code) : `\\u{${code.toString(16)}}`;

/** The inside of a class for a range, with the other case of its letters where the flags ask for it. */
export function range(low: number, high: number, flags: number): string {
  let inside = low === high ? literal(low) : `${literal(low)}-${literal(high)}`;
  const last = flags & Flag.i ? Math.min(high, flags & Flag.u ? 0x2fff : 0x7f) : -1;
  for (let code = low; code <= last; code++)
    for (const other of [lowerCase(code), upperCase(code)]) if (other < low || other > high) inside += literal(other);
  return inside;
}

const WORD = '\\p{Alphabetic}\\p{M}\\p{Nd}\\p{Pc}\\p{Join_Control}';

/** The inside of a class for `\d` and its like. */
export function shorthand(letter: string, flags: number): string | undefined {
  const unicode = flags & Flag.U;
  return {
    d: unicode ? '\\p{Nd}' : '0-9',
    w: unicode ? WORD : '\\w',
    s: unicode ? '\\p{White_Space}' : ' \\t-\\r',
    h: ' \\t\\xa0\\u1680\\u180e\\u2000-\\u200a\\u202f\\u205f\\u3000',
    v: '\\n-\\r\\x85\\u2028\\u2029',
  }[letter];
}

const POSIX = new Map(
  Object.entries({
    Lower: 'a-z',
    Upper: 'A-Z',
    ASCII: '\\x00-\\x7f',
    Alpha: 'a-zA-Z',
    Digit: '0-9',
    Alnum: 'a-zA-Z0-9',
    Punct: '!-\\/:-@\\[-`\\{-~',
    Graph: '!-~',
    Print: ' -~',
    Blank: ' \\t',
    Cntrl: '\\x00-\\x1f\\x7f',
    XDigit: '0-9a-fA-F',
    Space: ' \\t-\\r',
  }),
);

const NAMED = new Map(
  Object.entries({
    javaLowerCase: '\\p{Lowercase}',
    javaUpperCase: '\\p{Uppercase}',
    javaWhitespace: WHITESPACE,
    javaLetter: '\\p{L}',
    javaDigit: '\\p{Nd}',
    javaLetterOrDigit: '\\p{L}\\p{Nd}',
    IsLetter: '\\p{L}',
    IsDigit: '\\p{Nd}',
    IsPunctuation: '\\p{P}',
    InCJKUnifiedIdeographs: '\\u4e00-\\u9fff',
    InCJK_UNIFIED_IDEOGRAPHS: '\\u4e00-\\u9fff',
    InCombiningDiacriticalMarks: '\\u0300-\\u036f',
  }),
);

/** The inside of a class for `\p{name}`; undefined if it is not simulated. */
export function property(name: string, flags: number): string | undefined {
  if (POSIX.has(name))
    return flags & Flag.U ? undefined : POSIX.get(flags & Flag.i && /Lower|Upper/.test(name) ? 'Alpha' : name);
  if (flags & Flag.i && /L[lut]$|case$/i.test(name)) return undefined;
  if (NAMED.has(name)) return NAMED.get(name);
  const known = /^(?:Is|gc=)?([CLMNPSZ][a-z]?)$|^Is(Alphabetic|Ideographic|Lowercase|Uppercase|White_Space)$/.exec(
    name,
  );
  const script = /^(?:Is|sc=|script=)(\w+)$/.exec(name);
  const inside = known ? `\\p{${known[1] ?? known[2]}}` : `\\p{sc=${script?.[1]}}`;
  try {
    return new RegExp(inside, 'u').source;
  } catch {
    return undefined;
  }
}
