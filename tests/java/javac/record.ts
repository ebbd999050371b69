import { execFileSync } from 'node:child_process';
import { mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { jarsOf } from '../../../scripts/java-signatures/sources';
import { mutantsOf, validJobs } from './mutants';

const MUTANTS_A_JOB = 20;

const folder = mkdtempSync(join(tmpdir(), 'tidemark-javac-'));
execFileSync('javac', ['-Xlint', '-Werror', '-d', folder, 'tests/java/javac/Judge.java'], { stdio: 'inherit' });
const answers = {};
for (const version of ['2.3', '1.20'] as const) {
  const jobs = validJobs().filter(({ flink }) => flink.startsWith(version));
  const jars = jarsOf(`flink-${version}`);
  const sources = join(folder, 'sources');
  writeFileSync(sources, jobs.flatMap(({ code }) => [code, ...mutantsOf(code, MUTANTS_A_JOB)]).join('\0'));
  const classPath = readdirSync(jars)
    .map((jar) => join(jars, jar))
    .join(delimiter);
  const lines = execFileSync('java', ['-XX:TieredStopAtLevel=1', '-cp', folder, 'Judge', sources, classPath], {
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
  }).split('\n');
  for (const { name } of jobs) {
    const [valid, ...mutants] = lines.splice(0, MUTANTS_A_JOB + 1);
    answers[name] = {
      expressions: valid.split('\t').slice(1),
      errorLines: mutants.map((line) => Number(/^error (\d+)/.exec(line)?.[1] ?? 0)),
    };
  }
}
writeFileSync('tests/java/javac/answers.json.gz', gzipSync(JSON.stringify(answers)));
rmSync(folder, { recursive: true });
