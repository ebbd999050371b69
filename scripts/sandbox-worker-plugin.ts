import { resolve } from 'node:path';
import { build, type BuildOptions } from 'esbuild';
import type { Plugin } from 'vite';
import type { Language } from '../src/lib/sketch/types.ts';
import { apiClassNames, leanSucrase, noSucrase, pureMessages } from './lean-bundle.ts';

interface Bundle {
  source: string;
  /** The files of this project that went into it. */
  files: string[];
}

async function bundle(entry: string, options: BuildOptions): Promise<Bundle> {
  const { outputFiles, metafile } = await build({
    ...options,
    entryPoints: [entry],
    bundle: true,
    format: 'iife',
    target: 'es2022',
    charset: 'utf8',
    write: false,
    metafile: true,
  });
  return { source: outputFiles[0].text, files: Object.keys(metafile.inputs).filter((file) => file.startsWith('src/')) };
}

/** The sandbox's worker for jobs of that language, as one script. */
export function bundleWorker(language: Language = 'typescript'): Promise<Bundle> {
  const [entry, sucrase] = language === 'java' ? ['java-worker', noSucrase] : ['worker', leanSucrase];
  return bundle(`src/lib/runner/sandbox/${entry}.ts`, {
    minify: true,
    plugins: [sucrase, pureMessages, apiClassNames],
  });
}

/** What the Java library has, as JSON, so that the translator need not load the library to know. */
async function describeJavaLibrary(): Promise<Bundle> {
  const { source, files } = await bundle('src/lib/java/manifest.ts', { globalName: 'manifest' });
  return { source: JSON.stringify(new Function(`${source}; return manifest.describeLibrary();`)()), files };
}

function virtualModule(id: string, make: () => Promise<Bundle>, wrap = (literal: string) => literal): Plugin {
  return {
    name: id,
    resolveId: (wanted) => (wanted === id ? `\0${id}` : undefined),
    async load(wanted, options) {
      if (wanted !== `\0${id}`) return undefined;
      if (options?.ssr) return `export default '';`;
      const { source, files } = await make();
      for (const file of files) this.addWatchFile(resolve(file));
      return `export default ${wrap(JSON.stringify(source))};`;
    },
  };
}

/** Offers each of the sandbox's workers as one string, because the sandbox may load nothing by URL. */
export function sandboxWorkers(): Plugin[] {
  return [
    virtualModule('virtual:sandbox-worker', () => bundleWorker('typescript')),
    virtualModule('virtual:java-sandbox-worker', () => bundleWorker('java')),
  ];
}

export function javaManifest(): Plugin {
  return virtualModule('virtual:java-manifest', describeJavaLibrary, (json) => `JSON.parse(${json})`);
}
