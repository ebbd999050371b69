import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { onTestFinished } from 'vitest';

/** Runs the built command in a new folder with these files. `typed` is its standard input. */
export function tidemarkIn(files: Record<string, string | Uint8Array>, args: string[], typed = '') {
  const cwd = mkdtempSync(join(tmpdir(), 'tidemark-cli-'));
  onTestFinished(() => rmSync(cwd, { recursive: true }));
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(cwd, path)), { recursive: true });
    writeFileSync(join(cwd, path), content);
  }
  const command = [resolve('bin/tidemark.js'), 'run', ...args];
  const { status, stdout, stderr } = spawnSync(process.execPath, command, { cwd, encoding: 'utf8', input: typed });
  return { status, stdout, stderr };
}
