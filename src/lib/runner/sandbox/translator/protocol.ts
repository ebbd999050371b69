import type { Completions, Hover } from '../../../java/assist/types';
import type { Translation } from '../../../java/translation';

export interface Answers {
  translate: Translation;
  complete: Completions;
  hover: Hover | null;
}

export interface Question<Kind extends keyof Answers = keyof Answers> {
  kind: Kind;
  code: string;
  /** Where in the code the editor asks. */
  offset: number;
}

/** The worker is first sent its WebAssembly, and answers null when it is ready for questions. */
export type Reply = { answer: Answers[keyof Answers] } | { error: string };
