import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { mkdirSync, renameSync, writeFileSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { SOURCE_ROOT, type MavenProject } from '../../lib/java/project';
import { flinkText } from '../../lib/messages';
import { cacheFolder, FlinkRefusal, jarsListedIn, runMaven } from '../flink/toolchain';

export function writeProject({ files }: MavenProject, folder: string): void {
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), text);
  }
}

/** Maven is asked once for each set of dependencies, since it takes seconds to start. */
export function librariesFor(
  { dependencies, flink }: MavenProject,
  folder: string,
  report: (line: string) => void,
): string[] {
  const key = createHash('sha256').update(dependencies.join()).digest('hex').slice(0, 16);
  const list = join(cacheFolder(), `java-${key}.txt`);
  const known = jarsListedIn(list);
  if (known) return known;
  runMaven(['dependency:build-classpath', '-Dmdep.outputFile=classpath.txt'], folder, () =>
    report(flinkText.java.fetching(flink)),
  );
  const jars = jarsListedIn(join(folder, 'classpath.txt'))!;
  writeFileSync(`${list}.${process.pid}`, jars.join(delimiter));
  renameSync(`${list}.${process.pid}`, list);
  return jars;
}

/** Passes arguments in a file, since a class path is longer than a Windows command line may be. */
export function argumentFile(path: string, values: string[]): string {
  writeFileSync(path, values.map((value) => `"${value.replace(/["\\]/g, '\\$&')}"`).join('\n'));
  return `@${path}`;
}

/** Gives what javac said if it refused the job, with `placeOf` for the place of each error. */
export function compile(
  java: string,
  project: MavenProject,
  folder: string,
  libraries: string[],
  placeOf: (line: number) => string,
): string | null {
  const sources = Object.keys(project.files).filter((path) => path.startsWith(SOURCE_ROOT) && path.endsWith('.java'));
  const lombok = libraries.find((jar) => /lombok[^\\/]*$/.test(jar));
  const options = [
    ...['-d', 'target/classes', '-encoding', 'UTF-8', '-g', '-nowarn', '-cp', libraries.join(delimiter)],
    ...(lombok ? ['-processorpath', lombok] : ['-proc:none']),
  ];
  const javac = `${java}c`;
  const forItsJvm = [
    '-XX:TieredStopAtLevel=1',
    '-XX:+UseSerialGC',
    '-Duser.language=en',
    '-Dfile.encoding=UTF-8',
    '-Dstderr.encoding=UTF-8',
  ];
  const { status, stderr, error } = spawnSync(
    javac,
    [...forItsJvm.map((option) => `-J${option}`), argumentFile(join(folder, 'javac.txt'), [...options, ...sources])],
    { cwd: folder, encoding: 'utf8', maxBuffer: Infinity },
  );
  if (error) throw new FlinkRefusal(flinkText.java.noJavac);
  if (status === 0) return null;
  return stderr.trim().replace(/^(.+\.java):(\d+):/gm, (whole, file: string, line: string) => {
    const source = project.sources.find(({ path }) => file.replaceAll('\\', '/') === `${SOURCE_ROOT}/${path}`);
    return source ? `${placeOf(source.lines[Number(line) - 1] ?? 0)}:` : whole;
  });
}
