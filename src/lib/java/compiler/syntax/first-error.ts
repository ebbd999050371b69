import type { Parser } from 'web-tree-sitter';
import { syntaxText } from '../../../messages/en/java/compiler';
import { Refusal } from '../report';

/**
 * The end of the last token that any reading of the text could take, which is where javac stops too. The tree shows only
 * where the parser recovered, which can be far from there, so this reads the parser's log.
 */
function reach(parser: Parser, masked: string): number {
  let [end, failed] = [0, false];
  parser.setLogger((message) => {
    failed ||= message.startsWith('resume');
    if (!failed && message.startsWith('process'))
      end = Math.max(end, Number(message.slice(message.lastIndexOf(':') + 1)) / 2);
  });
  parser.parse(masked, null, { progressCallback: () => failed })?.delete();
  parser.setLogger(null);
  parser.reset();
  return end;
}

/** The text with its finished blocks emptied, which is quicker to parse again and leaves the parser in the same state. */
function outline(masked: string): string {
  const levels = [''];
  for (const part of masked.split(/([{}])/)) {
    if (part === '{') levels.push('{');
    else if (part === '}' && levels.length > 1) levels.splice(-2, 2, `${levels.at(-2)}{}`);
    else levels[levels.length - 1] += part;
  }
  return levels.join('');
}

export function firstError(parser: Parser, masked: string, text: string): Refusal {
  const end = masked.slice(0, reach(parser, masked)).trimEnd().length;
  const next = /^ *([\p{L}\p{N}_$]+|"x*"|'x*'|[^ ])/u.exec(masked.slice(end));
  const before = outline(masked.slice(0, end));
  const takes = (more: string): boolean => reach(parser, `${before} ${more}`) > before.length + more.length;
  if (!next)
    return new Refusal(/[^;{}]$/.test(before) && takes(';') ? syntaxText.expected(';') : syntaxText.endOfFile, end - 1);
  const token = next[1];
  const start = end + next[0].length - token.length;
  const unexpected = syntaxText.unexpected(text.slice(start, start + Math.min(token.length, 30)));
  // javac blames what it misses on the end of the token before, and what cannot begin a phrase on that token itself.
  if (before.endsWith('.')) return new Refusal(syntaxText.expectedName, end - 1);
  if (token === '@' || /(^|[;{])$/.test(before) || (takes('0') && !before.endsWith('}')))
    return new Refusal(unexpected, start);
  const closers = [';', ')', ']'];
  const missing = [...closers, ',', '(', '{'].find((each) => takes(`${each} ${token}`)) ?? closers.find(takes);
  if (missing === ';' && before.endsWith('}') && takes('int')) return new Refusal(unexpected, start);
  return new Refusal(missing ? syntaxText.expected(missing) : unexpected, end - 1);
}
