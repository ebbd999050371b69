// Reads Java for the sandbox and the editor. It runs none of a job's code, so it can serve one job after another.
import grammarUrl from 'tree-sitter-java/tree-sitter-java.wasm?url';
import manifest from 'virtual:java-manifest';
import runtimeUrl from 'web-tree-sitter/web-tree-sitter.wasm?url';
import { completeAt, hoverAt } from '../../../java/assist';
import { createTranslator } from '../../../java/compiler';
import type { Question, Reply } from './protocol';

const reply = (message: Reply): void => postMessage(message);

async function download(url: string): Promise<Uint8Array> {
  const response = await fetch(url);
  if (!response.ok) throw new Error(`${url}: ${response.status}`);
  return new Uint8Array(await response.arrayBuffer());
}

async function start(): Promise<void> {
  const [runtimeWasm, grammarWasm] = await Promise.all([runtimeUrl, grammarUrl].map(download));
  const { translate, analyse } = await createTranslator({ runtimeWasm, grammarWasm, manifest });
  addEventListener('message', ({ data: { kind, code, offset } }: MessageEvent<Question>) => {
    try {
      if (kind === 'translate') reply({ answer: translate(code) });
      else reply({ answer: kind === 'hover' ? hoverAt(analyse(code), offset) : completeAt(analyse, code, offset) });
    } catch (error) {
      reply({ error: String(error) });
    }
  });
  reply({ ready: true });
}

start().catch((error) => reply({ error: String(error) }));
