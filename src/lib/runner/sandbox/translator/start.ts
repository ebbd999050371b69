import grammarUrl from 'tree-sitter-java/tree-sitter-java.wasm?url';
import runtimeUrl from 'web-tree-sitter/web-tree-sitter.wasm?url';
import type { Started } from './connection';

async function download(url: string): Promise<Uint8Array> {
  const response = await fetch(url);
  if (!response.ok) throw new Error(`${url}: ${response.status}`);
  return new Uint8Array(await response.arrayBuffer());
}

let scriptUrl: string | undefined;

/** The page does the downloading, since a worker that is made from a blob may not reach the offline cache. */
export async function startTranslator(): Promise<Started> {
  const [{ default: source }, runtimeWasm, grammarWasm] = await Promise.all([
    import('virtual:worker/translator'),
    download(runtimeUrl),
    download(grammarUrl),
  ]);
  scriptUrl ??= URL.createObjectURL(new Blob([source], { type: 'text/javascript' }));
  return { worker: new Worker(scriptUrl), binaries: { runtimeWasm, grammarWasm } };
}
