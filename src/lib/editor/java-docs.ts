import type { Documentation } from '../java/assist/types';

/** The doc comments of a class, by member. Its own is under ''. */
export type ApiComments = Map<string, { bases: string[]; texts: Map<string, string> }>;

const DECLARATION =
  /^(?:\/\*\*((?:[^*]|\*(?!\/))*)\*\/\n)?(?:export |declare |abstract )+(?:class|interface|const) (\w+)(.*)\n((?: .*\n)*)/gm;
const MEMBER = /\/\*\*([^]*?)\*\/\s*(?:static |abstract |readonly )*(\w+)/g;

/** A sentence with one of these is about the TypeScript API, and may be false of Java. */
const ONLY_TYPESCRIPT = /\bJava\b|arrow function|\barray\b|plain (data|numbers)|Refused|`'|last line/;

/** The first paragraph. Examples follow it, and are TypeScript. */
function textOf(comment: string): string {
  return comment
    .replace(/^ *\* ?/gm, '')
    .trim()
    .split(/\n\n|(?:^|\s)@\w/)[0]
    .replace(/\s+/g, ' ');
}

/** Reads the API's declaration files, which the editor has loaded in any case. */
export function readComments(declarations: string[]): ApiComments {
  const comments: ApiComments = new Map();
  for (const [, comment = '', name, heading, body] of declarations.join('\n').matchAll(DECLARATION)) {
    const members = [...body.matchAll(MEMBER)].map(([, text, member]) => [member, textOf(text)] as const);
    const bases = heading.replace(/<[^<>]*(<[^<>]*>[^<>]*)*>/g, '').match(/(?<=extends |, )\w+/g) ?? [];
    // Of a method's overloads, the first has the words.
    comments.set(name, { bases, texts: new Map([['', textOf(comment)], ...members.reverse()]) });
  }
  return comments;
}

function findText(api: ApiComments, name: string, member: string): string | undefined {
  const entry = api.get(name);
  return entry?.texts.get(member) ?? entry?.bases.map((base) => findText(api, base, member)).find(Boolean);
}

/** Markdown for a Java name: the job's own comment, or what the API says of that name as far as it holds for Java. */
export function markdownFor({ comment, classes = [], member = '' }: Documentation, api: ApiComments): string {
  // A shared job's comment stays text: as Markdown it could load a picture from any host.
  if (comment) return comment.replace(/[!-/:-@[-`{-~]/g, '\\$&').replace(/\n(?=\\@)/g, '\n\n');
  const text = classes.map((name) => findText(api, name, member)).find(Boolean) ?? '';
  const sentences = text.split(/(?<=\.) (?=[A-Z`])/);
  const end = sentences.findIndex((sentence) => ONLY_TYPESCRIPT.test(sentence));
  return (end < 0 ? sentences : sentences.slice(0, end)).join(' ');
}
