import type { SourceFile } from '../translation';
import { bareCode, lineAt, topLevelPieces, type Piece } from './scan';

/** The class that the translator, too, puts around the body of `main`. */
const SNIPPET_CLASS = 'TidemarkJob';

const HEADING = /^(?:package|import)\b/;
const TYPE =
  /^((?:(?:public|private|protected|static|final|abstract|sealed|non-sealed)\s+)*)(?:class|@?interface|enum|record)\s+([^\s<({]+)/;
const METHOD = /^(?!else\b|new\b)[\w<>[\],.?\s]+\s[\w$]+\s*\([^()]*\)\s*(?:throws[\w\s.,]+)?\{/;
const isMember = ({ bare }: Piece): boolean =>
  /^(?:public|private|protected|static)\b/.test(bare) || TYPE.test(bare) || METHOD.test(bare);

export interface JavaSource {
  /** Under the source root. */
  path: string;
  text: string;
  /** The line of the sketch's code for each line of the file; 0 for one that was added. */
  lines: number[];
}

/** Web pages indent with spaces that javac does not take. */
function plainSpaces(code: string): string {
  const bare = bareCode(code);
  return code.replace(/[^\S\n\r\t ]|[\u200B-\u200D\u2060]/g, (space, at: number) => (bare[at] === space ? ' ' : space));
}

/** Makes a file that javac takes of what a tutorial prints: it adds imports, and a class around loose code. */
function toSource(code: string, file: SourceFile): JavaSource {
  const pieces = topLevelPieces(code, file.start, file.end);
  const source = { text: '', lines: [0] };
  const add = (text: string, offset?: number): void => {
    const first = offset === undefined ? 0 : lineAt(code, offset);
    text.split('\n').forEach((part, index) => {
      if (index > 0) source.lines.push(0);
      if (first > 0 && part.trim()) source.lines[source.lines.length - 1] = first + index;
    });
    source.text += text;
  };
  const copy = (piece: Piece, change = (text: string) => text): void =>
    add(code.slice(piece.start, piece.codeStart) + change(code.slice(piece.codeStart, piece.end)), piece.start);

  const heading = pieces.filter(({ bare }) => HEADING.test(bare));
  const body = pieces.filter((piece) => !heading.includes(piece));
  heading.forEach((piece) => copy(piece));
  for (const name of file.missingImports) add(`${source.text && '\n'}import ${name};`);
  if (heading.length === 0 && source.text && file.typeName) add('\n\n');

  if (file.typeName === null) {
    const statements = body.filter((piece) => !isMember(piece));
    add(`\n\npublic class ${SNIPPET_CLASS} {\n`);
    if (statements.some(({ bare }) => bare.trim())) {
      const hasArgs = statements.some(({ bare }) => /^[\w.[\]\s]+\sargs\s*=/.test(bare));
      add(`public static void main(String[] ${hasArgs ? 'arguments' : 'args'}) throws Exception {\n`);
      statements.forEach((piece) => copy(piece));
      add('\n}\n');
    }
    for (const piece of body.filter(isMember))
      copy(piece, (text) => (/^[^({=]*\bstatic\b/.test(piece.bare) ? text : `static ${text}`));
    add('\n}\n');
  } else
    for (const piece of body) {
      const [, modifiers = '', name] = TYPE.exec(piece.bare) ?? [];
      const banned = name === file.typeName ? /(private|static) /g : /(public|private|static) /g;
      copy(piece, (text) => text.slice(0, modifiers.length).replace(banned, '') + text.slice(modifiers.length));
    }
  const folders = file.packageName.split('.').filter(Boolean);
  return { path: [...folders, `${file.typeName ?? SNIPPET_CLASS}.java`].join('/'), ...source };
}

export function javaSources(code: string, files: SourceFile[]): JavaSource[] {
  const plain = plainSpaces(code);
  return files.map((file) => toSource(plain, file));
}
