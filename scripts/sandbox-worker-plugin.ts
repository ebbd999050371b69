import { resolve } from 'node:path';
import type { Plugin } from 'vite';
import { bundleLayers, frameOf, layersOf, type Layers, type WorkerName } from './worker-layers.ts';

const ID = /^\0?virtual:(worker|worker-layer)\/(\w+)$/;

function joiningModule(worker: WorkerName): string {
  const layers = layersOf(worker);
  const [before, after] = frameOf(worker).map((text) => JSON.stringify(text));
  const imports = layers.map((name) => `import ${name} from 'virtual:worker-layer/${name}';\n`);
  return `${imports.join('')}export default [${[before, ...layers, after]}].join('');`;
}

/** Offers each worker as one string, `virtual:worker/NAME`, because the sandbox may load nothing by URL. */
export function sandboxWorkers(): Plugin {
  let bundling: Promise<Layers> | undefined;
  return {
    name: 'sandbox-workers',
    resolveId: (id) => (ID.test(id) ? `\0${id}` : undefined),
    watchChange: () => void (bundling = undefined),
    async load(id, options) {
      const [, kind, name] = (ID.exec(id) ?? []) as [string?, string?, WorkerName?];
      if (!name) return undefined;
      if (options?.ssr) return `export default '';`;
      if (kind === 'worker') return joiningModule(name);
      const { sources, files } = await (bundling ??= bundleLayers());
      for (const file of files) this.addWatchFile(resolve(file));
      return `export default ${JSON.stringify(sources[name])};`;
    },
  };
}
