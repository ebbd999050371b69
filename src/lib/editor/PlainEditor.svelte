<!-- A text area over a coloured copy of its text. It works at once, and on phones it is the editor. -->
<script lang="ts">
  import type { Language } from '../sketch/types';
  import { tokenLines } from './tokens';
  import Tokens from './Tokens.svelte';
  import type { Caret, CodeProblem } from './types';

  interface Props {
    value: string;
    language: Language;
    onchange: (code: string) => void;
    problem: CodeProblem | null;
    activeLine: number | null;
    changedLines: number[];
    readonly: boolean;
    label: string;
  }

  let { value, language, onchange, problem, activeLine, changedLines, readonly, label }: Props = $props();
  let scroller: HTMLElement;
  let backdrop: HTMLElement;
  let area: HTMLTextAreaElement;
  let composing = false;
  const lines = $derived(tokenLines(value, language));

  export function caret(): Caret {
    const { selectionStart: start, selectionEnd: end } = area;
    const [anchor, head] = area.selectionDirection === 'backward' ? [end, start] : [start, end];
    const rows = [...backdrop.children] as HTMLElement[];
    const topLine = rows.findIndex((row) => row.offsetTop + row.offsetHeight / 2 > scroller.scrollTop) + 1;
    return { anchor, head, focused: document.activeElement === area, topLine };
  }

  /** Whether an input method is in the middle of a word, which a change of editor would cut short. */
  export function isComposing(): boolean {
    return composing;
  }

  export function scrollToLine(line: number): void {
    const row = backdrop.children[line - 1] as HTMLElement | undefined;
    if (row) scroller.scrollTop = line > 1 ? row.offsetTop : 0;
  }

  export function revealLine(line: number): void {
    const row = backdrop.children[line - 1] as HTMLElement | undefined;
    if (!row) return;
    const top = row.offsetTop - scroller.scrollTop;
    if (top < 0 || top + row.offsetHeight > scroller.clientHeight) {
      scroller.scrollTop = row.offsetTop - scroller.clientHeight / 2;
    }
  }
</script>

<div class="plain" bind:this={scroller}>
  <div class="sheet">
    <div class="backdrop" aria-hidden="true" bind:this={backdrop}>
      {#each lines as tokens, i (i)}
        <div
          class="line"
          class:changed={changedLines.includes(i + 1)}
          class:active={i + 1 === activeLine}
          class:problem={i + 1 === problem?.line}
          data-line={i + 1}
        >
          <Tokens {tokens} />
        </div>
      {/each}
    </div>
    <textarea
      bind:this={area}
      {value}
      {readonly}
      aria-label={label}
      spellcheck="false"
      autocapitalize="off"
      autocomplete="off"
      {...{ autocorrect: 'off' }}
      oninput={() => onchange(area.value)}
      oncompositionstart={() => (composing = true)}
      oncompositionend={() => (composing = false)}></textarea>
  </div>
</div>

<style>
  .plain {
    position: absolute;
    inset: 0;
    overflow: hidden auto;
    font: 12px / 17px var(--font-mono);
  }
  .sheet {
    position: relative;
    min-height: 100%;
    padding: 8px 0;
  }
  .line,
  textarea {
    padding: 0 8px 0 36px;
    font-variant-ligatures: none;
    /* A chain of calls has no spaces, and would leave its own line empty. */
    word-break: break-all;
    tab-size: 2;
    white-space: pre-wrap;
  }
  .line {
    position: relative;
    min-height: 17px;
  }
  .line::before {
    position: absolute;
    right: calc(100% - 24px);
    color: var(--text-3);
    content: attr(data-line);
    white-space: pre;
  }
  .changed {
    background: var(--checkpoint-soft);
    box-shadow: inset 2px 0 var(--checkpoint);
  }
  .active {
    background: var(--accent-soft);
    box-shadow: inset 2px 0 var(--accent);
  }
  .problem {
    background: var(--failure-soft);
    box-shadow: inset 2px 0 var(--failure);
  }
  textarea {
    position: absolute;
    inset: 0;
    overflow: hidden;
    width: 100%;
    height: 100%;
    padding-top: 8px;
    border: 0;
    border-radius: 0;
    outline: 0;
    background: none;
    caret-color: var(--text);
    resize: none;
    -webkit-text-fill-color: transparent;
  }
  textarea::selection {
    background: color-mix(in srgb, var(--accent) 25%, transparent);
  }
</style>
