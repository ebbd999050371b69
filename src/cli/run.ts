import { writeFile } from 'node:fs/promises';
import { parseArgs } from 'node:util';
import { toJson } from '../lib/data/format';
import { cliText } from '../lib/messages';
import { setInput, type Sketch } from '../lib/sketch';
import { runOnFlink } from './flink';
import { inputOptions, readInputFile, type InputFlags } from './input';
import type { Job } from './job';
import { lineReaders, sourceNotes, withInputNamedAsRead } from './line-inputs';
import { loadJob } from './load';
import { refuseUnknownFlags } from './unknown-flags';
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

async function addInputs(job: Job, flags: InputFlags): Promise<Sketch> {
  const paths = new Map<string, string>();
  for (const given of flags.input ?? []) {
    const [, name, path] = /^([^=]+)=(.+)$/s.exec(given) ?? [];
    if (!name) throw new UsageError(cliText.badInput(given));
    if (paths.has(name)) throw new UsageError(cliText.inputTwice(name));
    paths.set(name, path);
  }
  const readers = await lineReaders(job, [...paths.keys()]);
  let { sketch } = job;
  for (const [place, [name, path]] of [...paths].entries())
    sketch = setInput(sketch, name, await readInputFile(path, flags, name, readers[place]));
  return sketch;
}

/** `tidemark run`. Returns the exit code. */
export async function run(args: string[]): Promise<number> {
  refuseUnknownFlags(args, options);
  const { values, tokens } = parseArgs({ args, options, allowPositionals: true, tokens: true });
  const cut = tokens.find(({ kind }) => kind === 'option-terminator')?.index ?? args.length;
  const paths = tokens.flatMap((token) => (token.kind === 'positional' && token.index < cut ? token.value : []));
  const jobArgs = args.slice(cut + 1);
  // `run -- -odd-name.ts` names a file.
  const job = await loadJob(paths.length > 0 ? paths : jobArgs.splice(0, 1), jobArgs);
  const { flink, lockstep, cluster, sinks, until } = values;
  const sketch = (job.sketch = await addInputs(job, values));
  if (until !== undefined) sketch.until = wholeNumber('until', until);
  if (flink || lockstep || cluster !== undefined) {
    if (sinks !== undefined) throw new UsageError(cliText.sinksOnFlink);
    if (sketch.language !== 'java') return runOnFlink(sketch, { cluster, lockstep });
    const { runJavaOnFlink } = await import('./java/on-flink');
    return runJavaOnFlink(await withInputNamedAsRead(job), { cluster, lockstep });
  }
  const result = await runWatched(job);
  const { exit, problem, printed, outside, notes } = result;
  notes.push(...sourceNotes(job, result));
  process.stdout.write(printed.map(({ text }) => `${text}\n`).join(''));
  if (problem) notes.push(cliText.problem(job.placeOf(problem.line), problem.message));
  process.stderr.write(notes.map((text) => `${text}\n`).join(''));
  if (sinks !== undefined) {
    const contents = Object.fromEntries(outside.map(({ name, rows }) => [name, rows]));
    await writeFile(sinks, `${toJson(contents)}\n`);
  }
  return exit;
}
