import { withFileNames } from '../data/named-script';

export const JOB_FILE = 'tidemark-job.js';

const JOB_FRAME = /tidemark-job\.js:(\d+)/;

/** The line of the innermost job frame in a stack trace; 0 if it has none. */
export function lineInStack(stack: unknown): number {
  return typeof stack === 'string' ? Number(JOB_FRAME.exec(withFileNames(stack))?.[1] ?? 0) : 0;
}

/** Each frame costs time. */
export function stackOfCaller(frames: number): string | undefined {
  const { stackTraceLimit } = Error;
  Error.stackTraceLimit = frames + 1;
  const { stack } = new Error();
  Error.stackTraceLimit = stackTraceLimit;
  return stack;
}

export function lineAt(source: string, position: number): number {
  return source.slice(0, position).split('\n').length;
}

/** The line at which a function is written. Of several with the same text, the one nearest to `near`. */
export function lineOfFunction(source: string, code: unknown, near: number): number {
  if (typeof code !== 'function') return 0;
  const text = Function.prototype.toString.call('wraps' in code ? code.wraps : code);
  let best = 0;
  for (let position = source.indexOf(text); position >= 0; position = source.indexOf(text, position + 1)) {
    // `(e) => e` is also how `(e) => e.key` begins.
    if (/[\w.([]/.test(source[position + text.length] ?? '') && !text.endsWith('}')) continue;
    const line = lineAt(source, position);
    if (best === 0 || Math.abs(line - near) < Math.abs(best - near)) best = line;
  }
  return best;
}
