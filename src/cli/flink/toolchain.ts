import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import * as fs from 'node:fs';
import { homedir, tmpdir } from 'node:os';
import { delimiter, dirname, join, relative } from 'node:path';
import { fileURLToPath } from 'node:url';
import { flinkText } from '../../lib/messages';

const OLDEST_JAVA = 17;
const CLASS_PATH_FILE = 'classpath.txt';

/** Something that keeps a sketch from running on Flink at all. The message says what to do. */
export class FlinkRefusal extends Error {}

export interface Toolchain {
  java: string;
  runnerJar: string;
  libraries: string[];
  /** The job API and its bridge to Java, as one script. */
  bridge: string;
}

function packageRoot(): string {
  let folder = dirname(fileURLToPath(import.meta.url));
  while (!fs.existsSync(join(folder, 'flink', 'pom.xml'))) {
    if (folder === dirname(folder)) throw new FlinkRefusal(flinkText.notBuilt('flink/pom.xml'));
    folder = dirname(folder);
  }
  return folder;
}

export function findJava(): string {
  const java = process.env.JAVA_HOME ? join(process.env.JAVA_HOME, 'bin', 'java') : 'java';
  const { stderr, error } = spawnSync(java, ['-version'], { encoding: 'utf8' });
  const version = error ? undefined : /version "(?:1\.)?(\d+)/.exec(stderr)?.[1];
  if (version === undefined) throw new FlinkRefusal(flinkText.noJava);
  if (Number(version) < OLDEST_JAVA) throw new FlinkRefusal(flinkText.oldJava(Number(version)));
  return java;
}

/** The package may be installed where nothing can be written, so builds go to the user's cache. */
export function cacheFolder(): string {
  const folder =
    process.env.TIDEMARK_CACHE ?? join(process.env.XDG_CACHE_HOME ?? join(homedir(), '.cache'), 'tidemark');
  try {
    fs.mkdirSync(folder, { recursive: true });
    fs.accessSync(folder, fs.constants.W_OK);
    return folder;
  } catch {
    // A fresh folder, since another user could have put a jar under a name that is known beforehand.
    return fs.mkdtempSync(join(tmpdir(), 'tidemark-'));
  }
}

function hashOfSources(project: string): string {
  const sources = fs.readdirSync(join(project, 'src'), { recursive: true, encoding: 'utf8' });
  const files = sources.filter((name) => name.endsWith('.java')).map((name) => join(project, 'src', name));
  const hash = createHash('sha256');
  for (const file of [join(project, 'pom.xml'), ...files.sort()])
    hash.update(relative(project, file)).update(fs.readFileSync(file));
  return hash.digest('hex').slice(0, 16);
}

/** `announce` is called once Maven is known to be there. */
export function runMaven(goals: string[], cwd: string, announce: () => void): void {
  const env = { MAVEN_OPTS: '-XX:TieredStopAtLevel=1', ...process.env };
  const options = { env, encoding: 'utf8', shell: process.platform === 'win32', maxBuffer: Infinity } as const;
  if (spawnSync('mvn', ['-version'], options).status !== 0) throw new FlinkRefusal(flinkText.noMaven);
  announce();
  const { status, stdout, stderr } = spawnSync('mvn', ['--batch-mode', '--quiet', ...goals], { ...options, cwd });
  if (status !== 0) throw new FlinkRefusal(flinkText.buildFailed(`${stdout}${stderr}`.trim()));
}

function build(project: string, target: string, report: (line: string) => void): void {
  const work = fs.mkdtempSync(`${target}-`);
  try {
    for (const name of ['pom.xml', 'src']) copyWritable(join(project, name), join(work, name));
    const goals = ['compile', 'jar:jar', 'dependency:build-classpath', `-Dmdep.outputFile=target/${CLASS_PATH_FILE}`];
    runMaven(goals, work, () => report(flinkText.building));
    // Another process may have finished the same build meanwhile.
    if (librariesOf(target)) return;
    fs.rmSync(target, { recursive: true, force: true });
    fs.renameSync(join(work, 'target'), target);
  } finally {
    fs.rmSync(work, { recursive: true, force: true });
  }
}

/** cpSync would keep the permissions of a read-only install, and the copy could then not be removed. */
function copyWritable(from: string, to: string): void {
  if (!fs.statSync(from).isDirectory()) return fs.writeFileSync(to, fs.readFileSync(from));
  fs.mkdirSync(to);
  for (const name of fs.readdirSync(from)) copyWritable(join(from, name), join(to, name));
}

const librariesOf = (target: string): string[] | null => jarsListedIn(join(target, CLASS_PATH_FILE));

/** Null if there is no such list, or Maven's repository has lost one of its jars. */
export function jarsListedIn(list: string): string[] | null {
  if (!fs.existsSync(list)) return null;
  const paths = fs.readFileSync(list, 'utf8').trim().split(delimiter);
  const jars = paths.filter((path) => path.endsWith('.jar'));
  return jars.every((jar) => fs.existsSync(jar)) ? jars : null;
}

/** Finds Java and the runner, which it builds if these sources have not been built before. */
export function prepareToolchain(report: (line: string) => void): Toolchain {
  const root = packageRoot();
  const bridge = join(root, 'dist', 'cli', 'flink-bridge.js');
  if (!fs.existsSync(bridge)) throw new FlinkRefusal(flinkText.notBuilt(bridge));
  const java = findJava();
  const project = join(root, 'flink');
  const target = join(cacheFolder(), `flink-${hashOfSources(project)}`);
  if (!librariesOf(target)) build(project, target, report);
  return { java, bridge, runnerJar: join(target, 'runner.jar'), libraries: librariesOf(target) ?? [] };
}
