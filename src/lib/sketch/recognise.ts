import type { Language } from './types';

/** Languages that Flink jobs are written in, and that do not run here. */
export type OtherLanguage = 'scala' | 'python' | 'sql';

/** Only the start is read, so a flood of text costs nothing. */
const SAMPLE = 20_000;

const COMMENT_OR_STRING =
  /\/\*[^]*?(?:\*\/|(?![^]))|\/\/.*|^[ \t]*(?:#|--)(?: .*)?$|"""[^]*?(?:"""|(?![^]))|"(?:\\.|[^"\\\n])*"?|'(?:\\.|[^'\\\n])*'?|`[^`]*`/gm;

/** Marks that the other languages hardly ever have. They are matched with comments gone, and each string as `""`. */
const MARKS: Record<Language | OtherLanguage, RegExp[]> = {
  java: [
    /^ ?(?:package|import(?: static)?) [\w.]+(?:\.\*)? ?;/m,
    /\bstatic void main ?\(/,
    /\b(?:public|private) (?:static |final |abstract )*(?:class|interface|enum|record) /,
    /@Override\b|\) ?throws [A-Z]/,
    /(?:^|[;{] ?) ?(?:final )?(?:[A-Z][\w.]*(?:<[^;=()]{1,200}>)?|int|long|double|boolean)(?:\[\])? [a-z_]\w* ?=[^=>]/m,
    /[\w)] ?-> ?[\w{("]|\w::\w|\w\.class\b/,
    /\bnew [A-Z][\w.]*(?:<[^;()]{0,200}>)?\(\) ?\{/,
    /\bSystem\.out\.print[^;]{0,200};/,
  ],
  typescript: [
    /\bfrom ""/,
    /\b(?:const|let) [\w${[]/,
    /^ ?(?:export )?(?:type \w+ ?= ?[{["]|function\*? \w+ ?[(<])/m,
    /: (?:string|number|boolean|void)\b/,
    /===|!==|\bconsole\.log\(/,
  ],
  scala: [
    /^ ?(?:package|import) (?:org|com|java|scala|cn|io)\.[\w.]+(?:\{.*\})? ?$/m,
    /\bval \w+ ?[:=]/,
    /^ ?(?:case class|object|trait) \w+/m,
    /\bdef \w+ ?(?:\[.*\])?\(.*\) ?(?:: ?[\w.[\], ]+)?[={]/,
    /[( ]_\.\w|\bgetExecutionEnvironment ?$/m,
  ],
  python: [
    /^ ?from [\w.]+ import /m,
    /^ ?(?:def \w+\(.*\)(?: ?->.*)?|class \w+(?:\(.*\))?): ?$/m,
    /\b__(?:name|init)__\b|\(self[,)]/,
    /\blambda[\w, ]*:/,
    /\.(?:get_execution_environment|from_collection|key_by|flat_map|set_parallelism|execute_sql)\(/,
  ],
  sql: [
    /^ ?create (?:temporary )?(?:table|view|catalog|function)\b/im,
    /^ ?insert (?:into|overwrite)\b/im,
    /^ ?select (?![=(.])/im,
    /\bgroup by\b/i,
  ],
};

/** The language that this code is plainly in; null if it could be several, or none. */
export function recogniseLanguage(code: string): Language | OtherLanguage | null {
  const bare = code
    .slice(0, SAMPLE)
    .replace(/\r\n?/g, '\n')
    .replace(COMMENT_OR_STRING, (found) => (/^["'`]/.test(found) ? '""' : ' '))
    .replace(/[^\S\n]+/g, ' ')
    // Several marks read to the end of a line.
    .replace(/^(.{400}).+/gm, '$1');
  const [best, next] = Object.entries(MARKS)
    .map(([language, marks]) => ({ language, count: marks.filter((mark) => mark.test(bare)).length }))
    .sort((a, b) => b.count - a.count);
  return best.count > next.count ? (best.language as Language | OtherLanguage) : null;
}
