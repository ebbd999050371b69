import { readFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { createTranslator, type Translator } from './compiler';
import { describeLibrary } from './manifest';

let loading: Promise<Translator> | undefined;

/** The translator in Node. `locate` gives the path of a wasm file, by default in node_modules. */
export function loadTranslator(
  locate: (file: string) => string | URL = createRequire(import.meta.url).resolve,
): Promise<Translator> {
  const read = (file: string): Promise<Uint8Array> => readFile(locate(file));
  return (loading ??= Promise.all([
    read('web-tree-sitter/web-tree-sitter.wasm'),
    read('tree-sitter-java/tree-sitter-java.wasm'),
  ]).then(([runtimeWasm, grammarWasm]) => createTranslator({ runtimeWasm, grammarWasm, manifest: describeLibrary() })));
}
