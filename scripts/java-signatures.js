// Without an argument, generates src/lib/java/signatures. With a class's name, shows what the library has of it.
import { build } from 'esbuild';

const outfile = '.svelte-kit/java-signatures.js';
await build({
  entryPoints: ['scripts/java-signatures/main.ts'],
  outfile,
  bundle: true,
  packages: 'external',
  platform: 'node',
  format: 'esm',
});
const { main } = await import(`../${outfile}`);
main(process.argv.slice(2));
