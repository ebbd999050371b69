import { slide, type TransitionConfig } from 'svelte/transition';

// Svelte's own transitions measure their element even when they take no time, which would slow every jump.

export function fade(_node: Element, { duration }: { duration: number }): TransitionConfig {
  return duration > 0 ? { duration, css: (t) => `opacity: ${t}` } : {};
}

export function unfold(node: Element, { duration }: { duration: number }): TransitionConfig {
  return duration > 0 ? slide(node, { duration }) : {};
}
