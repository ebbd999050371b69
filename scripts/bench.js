import { build } from 'esbuild';

await build({
  entryPoints: ['bench/main.ts', 'bench/side.ts'],
  outdir: '.svelte-kit/bench',
  bundle: true,
  packages: 'external',
  platform: 'node',
  format: 'esm',
  logLevel: 'error',
});
await import('../.svelte-kit/bench/main.js');
