<script lang="ts">
  import ChevronRight from '@lucide/svelte/icons/chevron-right';
  import { clockAt } from '../../explain';
  import type { Statement, Topic } from '../../explain/why';
  import { whyText } from '../../messages';
  import { IconButton } from '../../ui';
  import type { ViewProps } from '../props';
  import { unbroken } from './unbroken';

  interface Props extends Pick<ViewProps, 'frame' | 'onselect' | 'onseek'> {
    statements: Statement[];
    /** A press opens what a statement is about, and leaves the cursor where it is. */
    opens?: boolean;
  }

  let { frame, statements, opens = false, onselect, onseek }: Props = $props();
  const { view: text } = whyText;

  const HUES: Record<Topic, string> = {
    record: 'text-3',
    state: 'text-3',
    output: 'ok',
    window: 'accent',
    watermark: 'watermark',
    timer: 'timer',
    checkpoint: 'checkpoint',
    late: 'late',
    failure: 'failure',
  };
</script>

<ol>
  {#each statements as { text: sentence, step, topic, about }, place (place)}
    <li class={{ later: step > frame.step }} style:--hue="var(--{HUES[topic]})">
      <button
        type="button"
        title={opens ? undefined : text.goTo}
        aria-current={!opens && step === frame.step ? 'step' : undefined}
        onclick={() => (opens && about ? onselect(about) : onseek(step))}
      >
        <span class="sentence">
          {unbroken(sentence)}
          {#if !opens}
            <span class="when">{text.clock(clockAt(frame.trace, frame.trace.timeAt(step)))}</span>
            {#if step > frame.step}<span class="visually-hidden">{text.later}</span>{/if}
          {/if}
        </span>
        {#if opens}<ChevronRight size={14} />{/if}
      </button>
      {#if about && !opens}
        <IconButton
          icon={ChevronRight}
          size="sm"
          label={text.explain(whyText.stories.kinds[about.kind])}
          onclick={() => onselect(about)}
        />
      {:else if !opens}
        <span class="gap"></span>
      {/if}
    </li>
  {/each}
</ol>

<style>
  ol {
    margin: 0;
    padding: 0;
    list-style: none;
  }
  li {
    position: relative;
    display: flex;
    align-items: flex-start;
    padding-left: 12px;
  }
  li::before {
    position: absolute;
    z-index: 1;
    top: 8px;
    left: 0;
    width: 8px;
    height: 8px;
    border: 1.5px solid var(--hue);
    border-radius: 50%;
    background: var(--hue);
    content: '';
  }
  li:not(:last-child)::after {
    position: absolute;
    top: 12px;
    left: 3.5px;
    width: 1px;
    height: 100%;
    background: var(--line);
    content: '';
  }
  li.later::before {
    background: var(--surface);
  }
  button {
    display: flex;
    flex: 1;
    align-items: flex-start;
    gap: var(--space-2);
    min-width: 0;
    min-height: 24px;
    padding: 3px var(--space-1);
    border: 0;
    border-radius: var(--radius-sm);
    background: none;
    text-align: left;
  }
  button:hover {
    background: var(--surface-3);
  }
  button[aria-current] {
    background: var(--accent-soft);
  }
  button :global(svg) {
    margin-top: 2px;
    color: var(--text-3);
  }
  .sentence {
    flex: 1;
    min-width: 0;
  }
  .later .sentence {
    color: var(--text-3);
  }
  .when {
    white-space: nowrap;
    color: var(--accent);
    font-size: var(--text-xs);
    font-variant-numeric: tabular-nums;
    text-decoration-line: underline;
    text-decoration-style: dotted;
    text-underline-offset: 0.2em;
  }
  .gap {
    flex: 0 0 24px;
  }
</style>
