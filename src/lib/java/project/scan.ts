const COMMENT_OR_LITERAL =
  /\/\*[^]*?(?:\*\/|$)|\/\/[^\n]*|"""[^]*?(?:"""|$)|"(?:\\.|[^"\\\n])*"?|'(?:\\.|[^'\\\n])*'?/g;

/** The code with spaces for its comments and for the insides of its literals. Offsets and lines stay. */
export function bareCode(code: string): string {
  return code.replace(COMMENT_OR_LITERAL, (found) => {
    const blank = found.replace(/[^\n]/g, ' ');
    return found[0] === '/' ? blank : `"${blank.slice(1)}`;
  });
}

export interface Literal {
  value: string;
  start: number;
  end: number;
}

const ESCAPES: Record<string, string> = { n: '\n', r: '\r', t: '\t' };

export function stringLiterals(code: string): Literal[] {
  const unescape = (_: string, hex?: string, letter = ''): string =>
    hex ? String.fromCharCode(parseInt(hex, 16)) : (ESCAPES[letter] ?? letter);
  return [...code.matchAll(COMMENT_OR_LITERAL)]
    .filter(([text]) => text[0] === '"')
    .map(({ 0: text, index }) => ({
      value: text.replace(/^"("")?|"("")?$/g, '').replace(/\\(?:u+([\da-fA-F]{4})|(.))/g, unescape),
      start: index,
      end: index + text.length,
    }));
}

export const lineAt = (code: string, offset: number): number => code.slice(0, offset).split('\n').length;

/** A declaration or statement outside all brackets, with the comments before it. */
export interface Piece {
  start: number;
  end: number;
  /** Where its code begins, and that code without annotations, comments and the insides of literals. */
  codeStart: number;
  bare: string;
}

export function topLevelPieces(code: string, from: number, to: number): Piece[] {
  const bare = bareCode(code);
  const pieces: Piece[] = [];
  const cutAt = (end: number): void => {
    const start = pieces.at(-1)?.end ?? from;
    const text = bare.slice(start, end);
    const skipped = /^\s*(?:@(?!interface)[\w.]+\s*(?:\((?:[^()]|\([^()]*\))*\)\s*)?)*/.exec(text)![0].length;
    pieces.push({ start, end, codeStart: start + skipped, bare: text.slice(skipped) });
  };
  for (let at = from, depth = 0; at < to; at++) {
    if ('{('.includes(bare[at])) depth++;
    else if ('})'.includes(bare[at])) depth--;
    const closesBlock = bare[at] === '}' && !/^\s*[;,.]/.test(bare.slice(at + 1, at + 200));
    if (depth === 0 && (bare[at] === ';' || closesBlock)) cutAt(at + 1);
  }
  cutAt(to);
  return pieces;
}
