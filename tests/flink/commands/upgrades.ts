// Runs the pairs of tests/flink/upgrades on Flink, as plain Java, and records its answers. `npm test` compares.
import { spawn } from 'node:child_process';
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { createInterface } from 'node:readline';
import { parseArgs } from 'node:util';
import { prepareToolchain } from '../../../src/cli/flink/toolchain';
import { UPGRADES } from '../upgrades';

const RECORD = 'tests/flink/recorded/upgrades.json';

const { positionals } = parseArgs({ allowPositionals: true });
const pairs = UPGRADES.filter(({ name }) => new RegExp(positionals[0] ?? '').test(name));
const recorded = existsSync(RECORD) ? JSON.parse(readFileSync(RECORD, 'utf8')) : {};
const { java, libraries } = prepareToolchain(console.error);
const folder = mkdtempSync(join(tmpdir(), 'tidemark-upgrades-'));
writeFileSync(join(folder, 'pairs.json'), JSON.stringify(pairs));

const options = ['-XX:TieredStopAtLevel=1', '-XX:+UseSerialGC', '-Dorg.slf4j.simpleLogger.defaultLogLevel=off'];
const jvm = spawn(java, [...options, '-cp', libraries.join(delimiter), 'tests/flink/upgrades/Upgrades.java', folder], {
  stdio: ['ignore', 'pipe', 'inherit'],
});
let answered = 0;
for await (const line of createInterface(jvm.stdout)) {
  const { name, broken, cause, ...answer } = JSON.parse(line);
  console.log(`${name}: ${broken ? `not recorded: ${broken}` : (cause ?? answer.printed?.join(' | ') ?? 'built')}`);
  if (broken) continue;
  recorded[name] = answer;
  const inOrder = Object.fromEntries(UPGRADES.map((pair) => [pair.name, recorded[pair.name]]));
  writeFileSync(RECORD, `${JSON.stringify(inOrder, null, 2)}\n`);
  answered++;
}
rmSync(folder, { recursive: true, force: true });
console.log(`${answered} of ${pairs.length} pairs recorded`);
process.exitCode = answered > 0 && answered === pairs.length ? 0 : 1;
