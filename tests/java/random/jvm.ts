import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

const QUICK_START = ['-XX:TieredStopAtLevel=1', '-XX:+UseSerialGC'];
const SETTINGS = ['-Duser.timezone=UTC', '-Duser.language=en', '-Duser.country=US', '-Dfile.encoding=UTF-8'];

/** What each program prints under `java`, from one call of javac and one JVM. Programs go by the name of their class. */
export function printedByJava(programs: Map<string, string>): string[] {
  const folder = mkdtempSync(join(tmpdir(), 'tidemark-programs-'));
  try {
    const files = [...programs].map(([name, source]) => {
      writeFileSync(join(folder, `${name}.java`), source);
      return join(folder, `${name}.java`);
    });
    const options = ['-encoding', 'UTF-8', '-proc:none', '-nowarn', '-d', folder];
    const run = (command: string, args: string[]) =>
      execFileSync(command, args, { encoding: 'utf8', maxBuffer: 2 ** 30, stdio: 'pipe' });
    run('javac', [
      ...QUICK_START.map((flag) => `-J${flag}`),
      ...options,
      'tests/java/random/RunPrograms.java',
      ...files,
    ]);
    const lines = run('java', [...QUICK_START, ...SETTINGS, '-cp', folder, 'RunPrograms', ...programs.keys()]).split(
      '\n',
    );
    return lines.slice(0, programs.size).map((line) => Buffer.from(line, 'base64').toString());
  } finally {
    rmSync(folder, { recursive: true });
  }
}
