// Installs the project outside the checkout and uses it. Usage: node scripts/check-install.js [pack] [git] [git-global]
// `pack` takes the working tree. The git ways take the last commit, and install and build it afresh.
import assert from 'node:assert/strict';
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';

const JOB = `import { InputSource, StreamExecutionEnvironment, WatermarkStrategy } from 'flink';
const env = StreamExecutionEnvironment.getExecutionEnvironment();
env.fromSource(new InputSource('in'), WatermarkStrategy.noWatermarks(), 'in').map((row) => row.level * 2).print();
env.execute();`;

const JAVA_JOB = `StreamExecutionEnvironment env = StreamExecutionEnvironment.getExecutionEnvironment();
env.fromData(7).map(n -> n / 2).print();
env.execute();`;

const run = (command, args, cwd) =>
  execFileSync(command, args, { cwd, encoding: 'utf8', stdio: ['ignore', 'pipe', 'inherit'] });
const install = (folder, ...args) =>
  run('npm', ['install', '--no-audit', '--no-fund', '--prefer-offline', '--prefix', folder, ...args], folder);
const gitUrl = () => `git+${pathToFileURL(process.cwd())}#${run('git', ['rev-parse', 'HEAD']).trim()}`;

/** Each installs into the folder, and returns where the command is in it. */
const ways = {
  pack(folder) {
    const file = run('npm', ['pack', '--silent', '--pack-destination', folder]).trim();
    install(folder, '--global', join(folder, file));
    return 'bin/tidemark';
  },
  git(folder) {
    install(folder, gitUrl());
    return 'node_modules/.bin/tidemark';
  },
  'git-global'(folder) {
    install(folder, '--global', gitUrl());
    return 'bin/tidemark';
  },
};

async function checkSite(command, folder) {
  const server = spawn(command, ['--port', '0'], { cwd: folder, stdio: ['ignore', 'pipe', 'inherit'] });
  try {
    const [said] = await once(server.stdout, 'data', { signal: AbortSignal.timeout(30_000) });
    const [root] = /http:\/\/127\.0\.0\.1:\d+\//.exec(said);
    const page = await (await fetch(`${root}playground/`)).text();
    const [script] = /[./]+_app\/immutable\/entry\/start[^"]+/.exec(page);
    for (const path of [script, '../learn/', '../service-worker.js']) {
      assert.equal((await fetch(new URL(path, `${root}playground/`))).status, 200, path);
    }
  } finally {
    server.kill();
  }
}

for (const way of process.argv.length > 2 ? process.argv.slice(2) : Object.keys(ways)) {
  const folder = mkdtempSync(join(tmpdir(), 'tidemark-install-'));
  try {
    const command = join(folder, ways[way](folder));
    writeFileSync(join(folder, 'job.ts'), JOB);
    writeFileSync(join(folder, 'in.csv'), 'gauge;level\nreef;1,5\n');
    assert.equal(run(command, ['run', 'job.ts', '--input', 'in=in.csv'], folder), '3\n');
    writeFileSync(join(folder, 'Job.java'), JAVA_JOB);
    assert.equal(run(command, ['run', 'Job.java'], folder), '3\n');
    await checkSite(command, folder);
    for (const path of ['flink/pom.xml', 'flink/src', 'dist/cli/flink-bridge.js']) {
      assert.ok(existsSync(join(realpathSync(command), '../..', path)), `${path} is not in the package`);
    }
    console.log(`${way}: the installed tidemark runs a job and serves the playground`);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
