interface WorkerScope {
  importScripts?: (url: string) => void;
  scriptValue?: unknown;
}

/** The file name that each script's address stands for. */
const names = new Map<string, string>();

function evalShowsInStacks(): boolean {
  return String((0, eval)('new Error().stack\n//# sourceURL=probe.js')).includes('probe.js:1');
}

/**
 * Evaluates an expression so that stack traces give lines in it. WebKit gives none for what `eval` runs, so there a
 * worker loads it as a script.
 */
export function evaluateAs<T>(file: string, expression: string): T {
  const scope = globalThis as WorkerScope;
  // Also where a script is loaded, since that would not say what is wrong with the syntax.
  const value = (0, eval)(`${expression}\n//# sourceURL=${file}`);
  if (!scope.importScripts || evalShowsInStacks()) return value;
  const url = URL.createObjectURL(new Blob([`self.scriptValue = ${expression}`], { type: 'text/javascript' }));
  try {
    scope.importScripts(url);
    names.set(url, file);
    return scope.scriptValue as T;
  } catch {
    // The job still runs, without its lines.
    return value;
  } finally {
    URL.revokeObjectURL(url);
  }
}

/** A stack trace, with the file names that were given to `evaluateAs`. */
export function withFileNames(stack: unknown): string {
  let text = String(stack);
  for (const [url, file] of names) text = text.replaceAll(url, file);
  return text;
}
