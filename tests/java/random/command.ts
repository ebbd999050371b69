import { writeFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { printedHere } from './here';
import { printedByJava } from './jvm';
import { randomProgram, themeOf } from './program';
import { digest, PROGRAMS, readRecording, writeRecording } from './recorded';
import { answerFile, writtenPrograms } from './written';

const USAGE = `usage: npm run java:random -- COMMAND
  check                        compares all ${PROGRAMS} programs with the recorded answers; needs no Java
  record                       records the answers again, with Java 17
  compare --from N --count N   compares any programs with Java 17, and shows each statement that differs
  show --from N                prints one program`;
const BATCH = 1000;

const { positionals, values } = parseArgs({
  allowPositionals: true,
  options: { from: { type: 'string', default: '0' }, count: { type: 'string', default: '500' } },
});
const seedsFrom = (first: number, length: number) => Array.from({ length }, (_, index) => first + index);

function askJava(seeds: number[]): string[] {
  return seedsFrom(0, Math.ceil(seeds.length / BATCH)).flatMap((batch) => {
    const share = seeds.slice(batch * BATCH, (batch + 1) * BATCH);
    return printedByJava(new Map(share.map((seed) => [`P${seed}`, randomProgram(seed)])));
  });
}

function showDifference(seed: number, java: string, here: string): void {
  const [expected, actual] = [java, here].map((output) => output.split(/\n@\d+ /));
  const step = [...expected, null].findIndex((text, index) => text !== actual[index]);
  const statement = new RegExp(`at\\(${step - 1}\\); (.*?)(?: } catch \\(Exception e\\).*)?$`, 'm');
  console.log(`${seed} (${themeOf(seed)}): ${statement.exec(randomProgram(seed))?.[1] ?? ''}`);
  console.log(`  java: ${JSON.stringify(expected[step])}\n  here: ${JSON.stringify(actual[step])}`);
}

function count(seeds: number[], agrees: (seed: number, here: string) => boolean): void {
  const different: number[] = [];
  for (const seed of seeds) if (!agrees(seed, printedHere(randomProgram(seed)))) different.push(seed);
  console.log(`${seeds.length - different.length} of ${seeds.length} programs print the same here and under java.`);
  if (different.length > 0) console.log(`These differ: ${different.join(' ')}`);
  process.exitCode = different.length > 0 ? 1 : 0;
}

const all = seedsFrom(0, PROGRAMS);
const first = Number(values.from);

if (positionals[0] === 'check') {
  const { digests } = readRecording();
  count(all, (seed, here) => digest(here) === digests[seed]);
} else if (positionals[0] === 'record') {
  const written = writtenPrograms();
  printedByJava(written).forEach((output, index) => writeFileSync(answerFile([...written.keys()][index]), output));
  writeRecording(all.map(randomProgram), askJava(all));
} else if (positionals[0] === 'compare') {
  const seeds = seedsFrom(first, Number(values.count));
  const outputs = askJava(seeds);
  count(seeds, (seed, here) => {
    if (here !== outputs[seed - first]) showDifference(seed, outputs[seed - first], here);
    return here === outputs[seed - first];
  });
} else if (positionals[0] === 'show') console.log(randomProgram(first));
else {
  console.error(USAGE);
  process.exitCode = 2;
}
