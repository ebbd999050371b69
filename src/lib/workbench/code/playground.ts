import { getContext, setContext, type Snippet } from 'svelte';

/** What the playground adds to the code pane. A lesson has one language and its own inputs, and so adds nothing. */
export interface PlaygroundCode {
  /** Takes code that changed by more than typing does. */
  onpaste(code: string): void;
  /** Stands under the editor. */
  notices: Snippet;
}

const KEY = Symbol('playground code');

export function providePlaygroundCode(code: PlaygroundCode): void {
  setContext(KEY, code);
}

export function playgroundCode(): PlaygroundCode | undefined {
  return getContext(KEY);
}
