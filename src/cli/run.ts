import { readFile, writeFile } from 'node:fs/promises';
import { parseArgs } from 'node:util';
import { toJson } from '../lib/data/format';
import { cliText } from '../lib/messages';
import { parseSketchText, setInput, SKETCH_FORMAT, SketchError, type Sketch } from '../lib/sketch';
import { runOnFlink } from './flink';
import { inputOptions, readInputFile, type InputFlags } from './input';
import { lineReaders, sourceNotes } from './line-inputs';
import { UsageError, wholeNumber } from './usage';
import { runWatched } from './watched-run';

const options = {
  input: { type: 'string', multiple: true },
  until: { type: 'string' },
  sinks: { type: 'string' },
  flink: { type: 'boolean' },
  lockstep: { type: 'boolean' },
  cluster: { type: 'string' },
  ...inputOptions,
} as const;

/** Windows tools save text with a byte-order mark, and often as UTF-16. */
async function readText(path: string): Promise<string> {
  const bytes = await readFile(path).catch(({ code, message }: NodeJS.ErrnoException) => {
    throw new Error(cliText.cannotRead(path, code === 'ENOENT' ? cliText.noSuchFile : message));
  });
  const encoding =
    bytes[0] === 0xff && bytes[1] === 0xfe ? 'utf-16le' : bytes[0] === 0xfe && bytes[1] === 0xff ? 'utf-16be' : 'utf-8';
  return new TextDecoder(encoding).decode(bytes);
}

async function readSketch(path: string): Promise<Sketch> {
  const text = await readText(path);
  if (!/\.json$/i.test(path) && !/^\s*\{\s*"/.test(text)) return { format: SKETCH_FORMAT, code: text, inputs: {} };
  try {
    return parseSketchText(text);
  } catch (thrown) {
    throw thrown instanceof SketchError ? new Error(`${path}: ${thrown.message}`) : thrown;
  }
}

async function addInputs(sketch: Sketch, flags: InputFlags): Promise<Sketch> {
  const paths = new Map<string, string>();
  for (const given of flags.input ?? []) {
    const [, name, path] = /^([^=]+)=(.+)$/s.exec(given) ?? [];
    if (!name) throw new UsageError(cliText.badInput(given));
    if (paths.has(name)) throw new UsageError(cliText.inputTwice(name));
    paths.set(name, path);
  }
  const readers = await lineReaders(sketch, [...paths.keys()]);
  for (const [place, [name, path]] of [...paths].entries())
    sketch = setInput(sketch, name, await readInputFile(path, flags, name, readers[place]));
  return sketch;
}

/** `tidemark run`. Returns the exit code. */
export async function run(args: string[]): Promise<number> {
  const { values, positionals } = parseArgs({ args, options, allowPositionals: true });
  if (positionals.length !== 1) throw new UsageError(cliText.oneFile);
  const [path] = positionals;
  const { flink, lockstep, cluster, sinks, until } = values;
  const sketch = await addInputs(await readSketch(path), values);
  if (until !== undefined) sketch.until = wholeNumber('until', until);
  if (flink || lockstep || cluster !== undefined) {
    if (sinks !== undefined) throw new UsageError(cliText.sinksOnFlink);
    return runOnFlink(sketch, { cluster, lockstep });
  }
  const result = await runWatched(sketch);
  const { exit, problem, printed, outside, notes } = result;
  notes.push(...sourceNotes(path, sketch, result));
  process.stdout.write(printed.map(({ text }) => `${text}\n`).join(''));
  if (problem) notes.push(cliText.problem(path, problem.line, problem.message));
  process.stderr.write(notes.map((text) => `${text}\n`).join(''));
  if (sinks !== undefined) {
    const contents = Object.fromEntries(outside.map(({ name, rows }) => [name, rows]));
    await writeFile(sinks, `${toJson(contents)}\n`);
  }
  return exit;
}
