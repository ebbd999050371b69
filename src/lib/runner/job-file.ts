import { evaluateAs } from '../data/named-script';
import { runnerText } from '../messages';
import { compile, JobSyntaxError } from './compile';
import { checkImportedNames } from './imports';
import { JOB_FILE } from './job-lines';

interface JobFile {
  code: string;
  compiled: string;
  /** Evaluates the job afresh, given a value for each parameter. */
  file: (...values: unknown[]) => void;
}

/** Grading and "crash everywhere" run one job many times over. */
let latest: JobFile | null = null;

/** Throws a JobSyntaxError, or an error for a name that 'flink' does not have. */
export function prepareFile(code: string, parameters: string[]): JobFile {
  if (latest?.code === code) return latest;
  const compiled = compile(code);
  checkImportedNames(compiled);
  return (latest = { code, compiled, file: toFunction(compiled, parameters) });
}

function wrap(compiled: string, parameters: string[]): string {
  // The inner function lets a job declare its own `console` or `Date`. All of it is on the job's first line.
  return `(function (${parameters.join()}) { (function () { ${compiled}\n})() })`;
}

function toFunction(compiled: string, parameters: string[]): (...values: unknown[]) => void {
  try {
    return evaluateAs(JOB_FILE, wrap(compiled, parameters));
  } catch (thrown) {
    if (!(thrown instanceof SyntaxError)) throw thrown;
    throw new JobSyntaxError(runnerText.syntax(thrown.message), lineOfEarlyError(compiled, thrown.message), 0);
  }
}

/**
 * The compiler lets some errors through (a name declared twice, a stray await), and JavaScript reports those without a
 * place. It is the first line after which the text so far gives the same complaint.
 */
function lineOfEarlyError(compiled: string, message: string): number {
  const lines = compiled.split('\n');
  const complains = (count: number): boolean => {
    try {
      new Function(lines.slice(0, count).join('\n'));
      return false;
    } catch (thrown) {
      return (thrown as Error).message === message;
    }
  };
  let [low, high] = [1, lines.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (complains(middle)) high = middle;
    else low = middle + 1;
  }
  return low;
}
