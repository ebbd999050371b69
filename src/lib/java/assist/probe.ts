import type { Compilation, Unresolved } from '../compiler/compilation';

export type Analyse = (code: string) => Compilation;

/** A name that no job has. The checker fails to find it, and so tells what was in scope. */
const PROBE = 'tidemark$probe';
const CLOSERS: Record<string, string> = { '(': ')', '[': ']' };
const COMMENT_OR_LITERAL = /\/\/.*|\/\*[^]*?(?:\*\/|$)|"""[^]*?(?:"""|$)|"(?:\\.|[^"\\\n])*"?|'(?:\\.|[^'\\\n])*'?/g;

export function isInCommentOrLiteral(code: string, offset: number): boolean {
  return !`${code.slice(0, offset)}${PROBE}`.replace(COMMENT_OR_LITERAL, '').endsWith(PROBE);
}

/** What closes the brackets that the statement has left open. */
function closersFor(before: string): string {
  const statement = before.split(/[;{}]/).at(-1)!;
  const open: string[] = [];
  for (const [bracket] of statement.matchAll(/[()[\]]/g)) {
    if (bracket in CLOSERS) open.unshift(CLOSERS[bracket]);
    else open.shift();
  }
  return open.join('');
}

/** Ways to finish what is being typed so that it parses, the likeliest first. */
function endingsFor(before: string, after: string): string[] {
  const next = /^[ \t]*(\/\/|.?)/.exec(after)![1];
  const isCall = /(\.|\bnew)\s*$/.test(before);
  if (next === '(' || /::\s*$/.test(before)) return ['', `${closersFor(before)};`];
  if (next === '' || next === '//' || next === '}')
    return [`()${closersFor(before)};`, '()', ' name;', ' {}', '> name;'];
  return isCall ? ['()', '', '();', ' name'] : ['', '()', ' name', ' name;'];
}

/** Checks the code with a made-up name in place of the word from `start` to `end`. Offsets before it stay as they are. */
export function probe(analyse: Analyse, code: string, start: number, end: number): Unresolved | undefined {
  const [before, after] = [code.slice(0, start), code.slice(end)];
  const bare = before.replace(COMMENT_OR_LITERAL, (found) => (found[0] === '/' ? ' ' : '0'));
  const hasReceiver = /(\.|::)\s*$/.test(bare);
  for (const ending of endingsFor(bare, after)) {
    const found = analyse(before + PROBE + ending + after).unresolved.find(({ name }) => name === PROBE);
    if (found && hasReceiver === (found.receiver !== null)) return found;
  }
  return undefined;
}
