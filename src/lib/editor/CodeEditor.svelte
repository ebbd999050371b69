<!-- Fills its nearest positioned ancestor. A plain editor works at once; Monaco takes over when it has loaded. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import { MediaQuery } from 'svelte/reactivity';
  import { editorText as text } from '../messages';
  import type { Language } from '../sketch/types';
  import { theme } from '../ui/theme.svelte';
  import { withUnixLines } from './edits';
  import type { RichEditor } from './monaco/rich-editor';
  import PlainEditor from './PlainEditor.svelte';
  import type { CodeProblem } from './types';

  interface Props {
    value: string;
    language?: Language;
    onchange: (code: string) => void;
    problem?: CodeProblem | null;
    activeLine?: number | null;
    /** Lines to mark as what an example changes. */
    changedLines?: number[];
    readonly?: boolean;
    label?: string;
  }

  /** Lets the first run reach the screen before megabytes of editor compete with it. */
  const LOAD_DELAY = 700;

  let {
    value,
    language = 'typescript',
    onchange,
    problem = null,
    activeLine = null,
    changedLines = [],
    readonly = false,
    label = text.label,
  }: Props = $props();
  let host: HTMLElement;
  let plain = $state<PlainEditor>();
  let rich = $state.raw<RichEditor>();
  /** What the text was before the user typed in the plain editor, so that undo still reaches it. */
  let beforeTyping: string | null = null;
  const code = $derived(withUnixLines(value));
  const handheld = new MediaQuery('(max-width: 820px), (hover: none) and (pointer: coarse)');

  export function revealLine(line: number): void {
    (rich ?? plain)?.revealLine(line);
  }

  export function scrollToLine(line: number): void {
    (rich ?? plain)?.scrollToLine(line);
  }

  function typed(next: string): void {
    beforeTyping ??= code;
    onchange(next);
  }

  $effect(() => {
    if (handheld.current || rich) return;
    let wanted = true;
    let timer = setTimeout(takeOver, LOAD_DELAY);
    async function takeOver(): Promise<void> {
      // Offline, or after a new release, the load can fail. The plain editor then simply stays.
      const loaded = await import('./monaco/rich-editor').catch(() => null);
      if (!loaded || !wanted || !plain) return;
      if (plain.isComposing()) timer = setTimeout(takeOver, LOAD_DELAY);
      else rich = new loaded.RichEditor(host, beforeTyping ?? code, code, plain.caret(), (next) => onchange(next));
    }
    return () => {
      wanted = false;
      clearTimeout(timer);
    };
  });

  $effect(() => {
    const editor = rich;
    return () => editor?.dispose();
  });
  $effect(() => {
    const [editor, next] = [rich, code];
    untrack(() => editor?.setValue(next));
  });
  $effect(() => void rich?.setLanguage(language));
  $effect(() => rich?.setProblem(problem));
  $effect(() => rich?.setActiveLine(activeLine));
  $effect(() => rich?.setChangedLines(changedLines));
  $effect(() => rich?.setAccess(readonly, text.withExit(label)));
  $effect(() => rich?.setTheme(theme.current));
</script>

<div class="code-editor" data-editor={rich ? 'monaco' : 'plain'}>
  <div class="host" bind:this={host}></div>
  {#if rich}
    <p class="exit" aria-hidden="true">{text.exit}</p>
  {:else}
    <PlainEditor
      bind:this={plain}
      value={code}
      {language}
      onchange={typed}
      {problem}
      {activeLine}
      {changedLines}
      {readonly}
      {label}
    />
  {/if}
</div>

<style>
  .code-editor,
  .host {
    position: absolute;
    inset: 0;
  }
  .exit {
    position: absolute;
    right: 14px;
    bottom: 0;
    display: none;
    margin: 0;
    padding: 1px 6px;
    border-radius: var(--radius-sm) var(--radius-sm) 0 0;
    background: var(--surface-2);
    color: var(--text-3);
    font-size: var(--text-xs);
    pointer-events: none;
  }
  /* With the pointer over it, the user is not working by keyboard alone. */
  .code-editor:focus-within:not(:hover) .exit {
    display: block;
  }
  .host :global(.changed-line) {
    background: var(--checkpoint-soft);
  }
  .host :global(.changed-margin) {
    background: var(--checkpoint-soft);
    box-shadow: inset 2px 0 var(--checkpoint);
  }
  .host :global(.active-line) {
    background: var(--accent-soft);
  }
  .host :global(.active-margin) {
    background: var(--accent-soft);
    box-shadow: inset 2px 0 var(--accent);
  }
  .host :global(.problem-line) {
    background: var(--failure-soft);
  }
  .host :global(.problem-margin) {
    background: var(--failure-soft);
    box-shadow: inset 2px 0 var(--failure);
  }
  .host :global(:is(.monaco-resizable-hover, .suggest-widget, .suggest-details)) {
    box-shadow: var(--shadow);
  }
  /* Monaco measures its parts as content boxes, and has its own focus marks. */
  .host :global(:where(.monaco-editor *)) {
    box-sizing: content-box;
  }
  .host :global(.monaco-editor) {
    --monaco-monospace-font: var(--font-mono);
    outline: 0;
    font-family: var(--font-sans);
  }
</style>
