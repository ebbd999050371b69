import { inJavaTerms, setEnvironment, Throwable } from '../../src/lib/java/core';
import { loadTranslator } from '../../src/lib/java/node';
import { loadProgram } from '../../src/lib/java/program';

export const translator = await loadTranslator();

/** Runs a plain Java program, with no Flink, and returns its standard output. An error is thrown with its line. */
export function runProgram(code: string, { zone = 'UTC', args = [] as string[], now = 0 } = {}): string {
  const translation = translator.translate(code);
  const [first] = translation.diagnostics;
  if (!translation.script) throw new Error(`line ${first.line}: ${first.message}`);
  let printed = '';
  let seed = 1;
  setEnvironment({
    zone,
    now: () => now,
    random: () => (seed = (seed * 48271) % 2147483647) / 2147483647,
    out: (text) => (printed += text),
    err() {},
    sleep: (ms) => (now += ms),
    threadName: () => 'main',
  });
  const program = loadProgram(translation);
  Error.stackTraceLimit = 50;
  try {
    for (const pause of program.main(args)) if (pause.kind === 'sleep') now += pause.ms;
  } catch (thrown) {
    const error = inJavaTerms(thrown) as Error;
    const text = error instanceof Throwable ? error.toString() : error.message;
    throw Object.assign(new Error(`line ${program.lineInStack(error.stack)}: ${text}`, { cause: thrown }), { printed });
  }
  return printed;
}
