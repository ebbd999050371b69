// Reads Java for the sandbox and the editor. It runs none of a job's code, so it can serve one job after another.
import { completeAt, hoverAt } from '../../../java/assist';
import { createTranslator, type Translator } from '../../../java/compiler';
import type { Binaries } from '../../../java/compiler/syntax/parser';
import { describeLibrary } from '../../../java/manifest';
// Unused here. It makes the bundler keep the engine in one chunk, and so the variables that its files share.
import '../serve';
import type { Answers, Question, Reply } from './protocol';

let translator: Translator | undefined;

function answer({ analyse, translate }: Translator, { kind, code, offset }: Question): Answers[keyof Answers] {
  if (kind === 'translate') return translate(code);
  return kind === 'hover' ? hoverAt(analyse(code), offset) : completeAt(analyse, code, offset);
}

async function serve(message: Binaries | Question): Promise<Reply> {
  if ('kind' in message) return { answer: answer(translator!, message) };
  translator = await createTranslator({ ...message, manifest: describeLibrary() });
  return { answer: null };
}

self.onmessage = async ({ data }) => self.postMessage(await serve(data).catch((error) => ({ error: String(error) })));
