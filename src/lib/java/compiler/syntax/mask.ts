import { syntaxText } from '../../../messages/en/java/compiler';
import { Refusal } from '../report';

export const LONGEST_SOURCE = 1_000_000;
export const DEEPEST_BRACKETS = 100;

const ODD_SPACES = /[\u00a0\u2000-\u200d\u2028\u2029\u202f\u2060\u3000\ufeff]/g;
const OPENING = /\/\/|\/\*|"""|["']/g;
const FULL_WIDTH = /[\uff01-\uff5e]/;
const QUOTES = new Map(Object.entries({ '“': '"', '”': '"', '‘': "'", '’': "'", '。': '.' }));

/** Where the comment or literal that opens at `start` ends. */
function endOf(code: string, opening: string, start: number): number {
  let at = start + opening.length;
  if (opening === '/*') {
    const end = code.indexOf('*/', at);
    if (end < 0) throw new Refusal(syntaxText.unclosedComment, start);
    return end + 2;
  }
  for (; at < code.length; at++) {
    if (opening !== '"""' && (code[at] === '\n' || code[at] === '\r')) break;
    if (opening === '//') continue;
    if (code[at] === '\\') at++;
    else if (code.startsWith(opening, at)) return at + opening.length;
  }
  if (opening === '//') return at;
  throw new Refusal(opening === "'" ? syntaxText.unclosedCharacter : syntaxText.unclosedString, start);
}

function checkCharacters(masked: string): void {
  const illegal = /[^\p{L}\p{N}\p{M}\p{Sc}\s_!-/:-@[\]^{-~]|[#]/u.exec(masked);
  if (illegal) {
    const [letter] = illegal;
    const plain = FULL_WIDTH.test(letter) ? letter.normalize('NFKC') : QUOTES.get(letter);
    throw new Refusal(syntaxText.illegalCharacter(letter, plain), illegal.index);
  }
  let depth = 0;
  for (const { 0: bracket, index } of masked.matchAll(/[()[\]{}]/g)) {
    depth = Math.max(0, depth + ('([{'.includes(bracket) ? 1 : -1));
    if (depth > DEEPEST_BRACKETS) throw new Refusal(syntaxText.tooDeep(DEEPEST_BRACKETS), index);
  }
}

/**
 * `masked` is what the parser gets: one line of the same length, with no comments and with blank literals, since the
 * grammar is looser about those than Java. `text` is what names and literals are read from.
 */
export function mask(code: string): { masked: string; text: string } {
  if (code.length > LONGEST_SOURCE) throw new Refusal(syntaxText.tooLong(LONGEST_SOURCE), LONGEST_SOURCE);
  let masked = '';
  OPENING.lastIndex = 0;
  for (let match = OPENING.exec(code); match; match = OPENING.exec(code)) {
    const { 0: opening, index } = match;
    const end = (OPENING.lastIndex = endOf(code, opening, index));
    const [first] = opening;
    if (first === "'" && end - index === 2) throw new Refusal(syntaxText.unclosedCharacter, index);
    masked += code.slice(masked.length, index);
    masked += first === '/' ? ' '.repeat(end - index) : first + 'x'.repeat(end - index - 2) + first;
  }
  masked += code.slice(masked.length);
  // A web page that turned the spaces between words into non-breaking ones did so inside strings too.
  const text = masked.includes('\u00a0') ? code.replaceAll('\u00a0', ' ') : code;
  masked = masked.replace(ODD_SPACES, ' ').replace(/\s/g, ' ');
  checkCharacters(masked);
  return { masked, text };
}

/**
 * Mends the count of braces at the end of the text. The fault is usually further up, where a member has ended up inside
 * a method or outside its class, and that shows only in a tree that could be built.
 */
export function balanced(masked: string): { masked: string; refusal: Refusal | null } {
  const open = masked.split('{').length - masked.split('}').length;
  const last = masked.trimEnd().length - 1;
  if (open > 0) return { masked: masked + '}'.repeat(open), refusal: new Refusal(syntaxText.endOfFile, last) };
  if (open === 0 || masked[last] !== '}') return { masked, refusal: null };
  return { masked: masked.slice(0, last), refusal: new Refusal(syntaxText.unexpected('}'), last) };
}
