import { copyFileSync, readdirSync, rmSync } from 'node:fs';
import { build } from 'esbuild';
import { buildBridge } from './build-bridge.js';

const { metafile } = await build({
  entryPoints: ['src/cli/main.ts', 'src/cli/job-thread.ts'],
  outdir: 'dist/cli',
  bundle: true,
  // Java's code is then in chunks that a TypeScript job never loads.
  splitting: true,
  chunkNames: 'chunk-[hash]',
  metafile: true,
  loader: { '.java': 'text' },
  platform: 'node',
  format: 'esm',
  target: 'node20',
  // Bundled CommonJS packages still call require() for Node's own modules.
  banner: {
    js: "import { createRequire as makeRequire } from 'node:module'; const require = makeRequire(import.meta.url);",
  },
  logLevel: 'warning',
});

for (const name of readdirSync('dist/cli'))
  if (name.startsWith('chunk-') && !metafile.outputs[`dist/cli/${name}`]) rmSync(`dist/cli/${name}`, { force: true });

for (const name of ['web-tree-sitter', 'tree-sitter-java'])
  copyFileSync(new URL(import.meta.resolve(`${name}/${name}.wasm`)), `dist/cli/${name}.wasm`);

await buildBridge();
