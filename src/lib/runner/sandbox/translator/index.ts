import type { Translation } from '../../../java/translation';
import { Connection } from './connection';
import type { Answers, Question } from './protocol';
import { startTranslator } from './start';

/** The editor, the run and its verdict all ask for the same code, and undo comes back to it. */
const KEPT = 8;

const connection = new Connection(startTranslator);
const latest = new Map<string, Translation>();

export async function translateJava(code: string, signal?: AbortSignal): Promise<Translation> {
  const translate = async (): Promise<Translation> => {
    const translation = latest.get(code) ?? (await connection.ask({ kind: 'translate', code, offset: 0 }));
    latest.set(code, translation);
    if (latest.size > KEPT) latest.delete(latest.keys().next().value!);
    return translation;
  };
  return latest.get(code) ?? connection.inTurn(translate, signal);
}

export function askTranslator<Kind extends keyof Answers>(
  question: Question<Kind>,
  signal?: AbortSignal,
): Promise<Answers[Kind]> {
  return connection.inTurn(() => connection.ask(question), signal);
}
