const ARGUMENT = /(?:"[^"]*"|'[^']*'|[^\s"'])+/g;
const QUOTED = /"([^"]*)"|'([^']*)'/g;

/** Splits at spaces outside quotes; null if a quote is not closed. A backslash is no escape, as Windows paths have them. */
export function readArguments(line: string): string[] | null {
  if (line.replace(ARGUMENT, '').trim() !== '') return null;
  return (line.match(ARGUMENT) ?? []).map((argument) => argument.replace(QUOTED, '$1$2'));
}

export function writeArguments(args: string[]): string {
  const quote = (text: string): string => `"${text.replaceAll('"', `"'"'"`)}"`;
  return args.map((text) => (/^[^\s"']+$/.test(text) ? text : quote(text))).join(' ');
}
