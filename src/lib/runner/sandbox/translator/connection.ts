import type { Binaries } from '../../../java/compiler/syntax/parser';
import { sandboxText } from '../../../messages';
import type { Answers, Question, Reply } from './protocol';

/** Counted in ticks, as a run's silence is. The largest source that is allowed takes a fraction of this. */
const TICK_MS = 100;
const PATIENCE_MS = 20_000;

const text = sandboxText.translator;

export interface Started {
  worker: Worker;
  binaries: Binaries;
}

function send(worker: Worker, message: Binaries | Question): Promise<unknown> {
  let watch: ReturnType<typeof setInterval>;
  return new Promise((resolve, reject) => {
    let silence = 0;
    watch = setInterval(() => (silence += TICK_MS) > PATIENCE_MS && reject(new Error(text.silent)), TICK_MS);
    worker.onmessage = ({ data }: MessageEvent<Reply>) =>
      'answer' in data ? resolve(data.answer) : reject(new Error(text.broke(data.error)));
    worker.onerror = ({ message }) => reject(new Error(text.broke(message)));
    worker.postMessage(message);
  }).finally(() => clearInterval(watch));
}

/** Puts questions to the translator's worker, one at a time. After any fault the next question gets a new worker. */
export class Connection {
  private worker: Worker | undefined;
  private queue: Promise<unknown> = Promise.resolve();

  constructor(private readonly start: () => Promise<Started>) {}

  /** Does the task when those before it are done, unless nobody wants it by then. Only a task may `ask`. */
  inTurn<T>(task: () => Promise<T>, signal?: AbortSignal): Promise<T> {
    const done = this.queue.then(() => {
      signal?.throwIfAborted();
      return task();
    });
    this.queue = done.catch(() => {});
    return done;
  }

  async ask<Kind extends keyof Answers>(question: Question<Kind>): Promise<Answers[Kind]> {
    try {
      if (!this.worker) {
        const { worker, binaries } = await this.start().catch(() => Promise.reject(new Error(text.unavailable)));
        await send((this.worker = worker), binaries);
      }
      return (await send(this.worker, question)) as Answers[Kind];
    } catch (error) {
      this.worker?.terminate();
      this.worker = undefined;
      throw error;
    }
  }
}
