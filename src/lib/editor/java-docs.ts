import type { Documentation } from '../java/assist/types';
import type { ApiEntry } from './api-docs';

/** A sentence with one of these is about the TypeScript API, and may be false of Java. */
const ONLY_TYPESCRIPT = /\bJava\b|arrow function|\barray\b|plain (data|numbers)|Refused|`'|last line/;

function findText(entries: ApiEntry[], name: string, member: string | undefined): string | undefined {
  const entry = entries.find((each) => each.name === name);
  if (!entry || member === undefined) return entry?.doc.text;
  const own = entry.members.find((each) => each.name === member)?.doc.text;
  return own ?? entry.bases.map((base) => findText(entries, base, member)).find(Boolean);
}

/** Markdown for a Java name: the job's own comment, or what the API says of that name as far as it holds for Java. */
export function markdownFor({ comment, classes = [], member }: Documentation, entries: ApiEntry[]): string {
  // A shared job's comment stays text: as Markdown it could load a picture from any host.
  if (comment) return comment.replace(/[!-/:-@[-`{-~]/g, '\\$&').replace(/\n(?=\\@)/g, '\n\n');
  const text = classes.map((name) => findText(entries, name, member)).find(Boolean) ?? '';
  const sentences = text.split(/(?<=\.) (?=[A-Z`])/);
  const end = sentences.findIndex((sentence) => ONLY_TYPESCRIPT.test(sentence));
  return (end < 0 ? sentences : sentences.slice(0, end)).join(' ');
}
