// Reads Java for the sandbox and the editor. It runs none of a job's code, so it can serve one job after another.
import grammarUrl from 'tree-sitter-java/tree-sitter-java.wasm?url';
import manifest from 'virtual:java-manifest';
import runtimeUrl from 'web-tree-sitter/web-tree-sitter.wasm?url';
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
  const translator = await createTranslator({ runtimeWasm, grammarWasm, manifest });
  addEventListener('message', ({ data: { code } }: MessageEvent<Question>) => {
    try {
      reply({ answer: translator.translate(code) });
    } catch (error) {
      reply({ error: String(error) });
    }
  });
  reply({ ready: true });
}

start().catch((error) => reply({ error: String(error) }));
