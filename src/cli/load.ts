import { cliText, codeText } from '../lib/messages';
import { parseSketchText, SKETCH_FORMAT, SketchError, type Sketch } from '../lib/sketch';
import { recogniseLanguage, type OtherLanguage } from '../lib/sketch/recognise';
import { jobInOneFile, type Job } from './job';
import { readText } from './read-text';
import { UsageError } from './usage';

const OTHER_LANGUAGES: Record<string, OtherLanguage> = { '.scala': 'scala', '.py': 'python', '.sql': 'sql' };

function parseSketchFile(path: string, text: string): Sketch {
  try {
    return parseSketchText(text);
  } catch (thrown) {
    throw thrown instanceof SketchError ? new Error(`${path}: ${thrown.message}`) : thrown;
  }
}

async function readJob(paths: string[]): Promise<Job> {
  const [path] = paths;
  if (path === undefined) throw new UsageError(cliText.oneFile);
  const text = await readText(path);
  const extension = /\.\w+$/.exec(path)?.[0].toLowerCase() ?? '';
  if (extension in OTHER_LANGUAGES) throw new Error(`${path}: ${codeText.doesNotRun(OTHER_LANGUAGES[extension])}`);
  const isSketch = extension === '.json' || /^\s*\{\s*"/.test(text);
  const isJava =
    extension === '.java' || (!isSketch && !/^\.m?[jt]s$/.test(extension) && recogniseLanguage(text) === 'java');
  if (isJava) return (await import('./java/load')).loadJavaFiles(paths);
  if (paths.length > 1) throw new UsageError(cliText.oneFile);
  const sketch: Sketch = isSketch ? parseSketchFile(path, text) : { format: SKETCH_FORMAT, code: text, inputs: {} };
  return sketch.language === 'java'
    ? (await import('./java/load')).loadJavaSketch(path, sketch)
    : jobInOneFile(path, sketch);
}

/** Reads a sketch, or a job's files. `args` replace those that a sketch has. */
export async function loadJob(paths: string[], args: string[]): Promise<Job> {
  const job = await readJob(paths);
  if (args.length === 0) return job;
  if (job.sketch.language !== 'java') throw new UsageError(cliText.onlyJavaTakesArguments);
  return { ...job, sketch: { ...job.sketch, args } };
}
