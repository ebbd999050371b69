// Bundles a TypeScript file and runs it: node scripts/run-typescript.js FILE [arguments]
import { build } from 'esbuild';

const [file] = process.argv.splice(2, 1);
const outfile = `.svelte-kit/scripts/${file.replace(/\W+/g, '-')}.js`;
await build({ entryPoints: [file], outfile, bundle: true, packages: 'external', platform: 'node', format: 'esm' });
await import(`../${outfile}`);
