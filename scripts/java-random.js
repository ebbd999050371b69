// Runs tests/java/random/command.ts, which is TypeScript: `npm run java:random -- check`.
import { build } from 'esbuild';

const outfile = 'dist/java-random.js';
await build({
  entryPoints: ['tests/java/random/command.ts'],
  outfile,
  bundle: true,
  platform: 'node',
  format: 'esm',
  packages: 'external',
});
await import(`../${outfile}`);
