import type { Language } from '../sketch/types';

export type TokenKind = 'plain' | 'comment' | 'string' | 'number' | 'keyword' | 'type';

export interface Token {
  kind: TokenKind;
  text: string;
}

/** The CSS variable that colours each kind, here and in Monaco. */
export const TOKEN_COLORS: Record<TokenKind, string> = {
  plain: '--text',
  comment: '--text-3',
  string: '--ok',
  number: '--late',
  keyword: '--checkpoint',
  type: '--accent',
};

const KEYWORDS: Record<Language, string> = {
  typescript:
    'abstract any as boolean break case catch class const continue default do else export extends false finally for from ' +
    'function if implements import in instanceof interface let new null number of private protected public readonly return ' +
    'static string super switch this throw true try type typeof undefined unknown void while',
  java:
    'abstract assert boolean break byte case catch char class continue default do double else enum extends false final ' +
    'finally float for if implements import instanceof int interface long new null package private protected public record ' +
    'return short static super switch synchronized this throw throws transient true try var void volatile while yield',
};

const QUOTED = String.raw`'(?:\\.|[^'\\\n])*'?|"(?:\\.|[^"\\\n])*"?`;
const STRINGS: Record<Language, string> = {
  typescript: String.raw`${QUOTED}|\x60(?:\\[^]|[^\x60\\])*\x60?`,
  java: String.raw`"""(?:\\[^]|[^\\])*?(?:"""|$)|${QUOTED}`,
};

function patternsOf(language: Language): [TokenKind, string][] {
  return [
    ['comment', String.raw`//.*|/\*[^]*?(?:\*/|$)`],
    ['string', STRINGS[language]],
    ['number', String.raw`\b\d[\w.]*`],
    ['keyword', String.raw`(?<![\w$]|[^.]\.)(?:${KEYWORDS[language].replaceAll(' ', '|')})\b|@\w+`],
    ['type', String.raw`\b[A-Z]\w*`],
  ];
}

/** Colours code well enough to read, for the places where Monaco is too heavy. Returns the tokens of each line. */
export function tokenLines(code: string, language: Language = 'typescript'): Token[][] {
  const patterns = patternsOf(language);
  const token = new RegExp(patterns.map(([, pattern]) => `(${pattern})`).join('|'), 'g');
  const lines: Token[][] = [[]];
  const add = (kind: TokenKind, text: string): void => {
    for (const [i, part] of text.split('\n').entries()) {
      if (i > 0) lines.push([]);
      if (part !== '') lines[lines.length - 1].push({ kind, text: part });
    }
  };
  let done = 0;
  for (const match of code.matchAll(token)) {
    add('plain', code.slice(done, match.index));
    add(patterns[match.slice(1).findIndex((group) => group !== undefined)][0], match[0]);
    done = match.index + match[0].length;
  }
  add('plain', code.slice(done));
  return lines;
}
