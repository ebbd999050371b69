import { sandboxText } from '../../../messages';
import type { Answers, Question, Reply } from './protocol';

/** Counted in ticks, as a run's silence is. The largest source that is allowed takes a fraction of this. */
const TICK_MS = 100;
const PATIENCE_MS = 15_000;
/** Enough to download it on a slow line. */
const START_PATIENCE_MS = 120_000;

const text = sandboxText.translator;

function nextReply(worker: Worker, patience: number, silent: string): Promise<Reply> {
  let watch: ReturnType<typeof setInterval>;
  return new Promise<Reply>((resolve, reject) => {
    let silence = 0;
    watch = setInterval(() => (silence += TICK_MS) > patience && reject(new Error(silent)), TICK_MS);
    worker.onmessage = ({ data }) => resolve(data);
    worker.onerror = () => reject(new Error(text.unavailable));
  }).finally(() => clearInterval(watch));
}

/** Puts questions to the translator's worker, one at a time. After any fault the next question gets a new worker. */
export class Connection {
  private worker: Worker | undefined;
  private queue: Promise<unknown> = Promise.resolve();

  constructor(private readonly startWorker: () => Worker) {}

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
        this.worker = this.startWorker();
        if ('error' in (await nextReply(this.worker, START_PATIENCE_MS, text.unavailable)))
          throw new Error(text.unavailable);
      }
      this.worker.postMessage(question);
      const reply = await nextReply(this.worker, PATIENCE_MS, text.silent);
      if ('answer' in reply) return reply.answer as Answers[Kind];
      throw new Error(text.broke('error' in reply ? reply.error : ''));
    } catch (error) {
      this.worker?.terminate();
      this.worker = undefined;
      throw error;
    }
  }
}
