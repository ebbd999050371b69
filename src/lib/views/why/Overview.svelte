<script lang="ts">
  import CircleCheck from '@lucide/svelte/icons/circle-check';
  import { diagnose, hasVisibleOutput, suggestionsAt } from '../../explain/why';
  import { whyText } from '../../messages';
  import type { ViewProps } from '../props';
  import DiagnosisCard from './DiagnosisCard.svelte';
  import Statements from './Statements.svelte';

  interface Props extends Pick<ViewProps, 'frame' | 'onselect' | 'onseek'> {
    /** How many steps past its evidence each cause has been told; null to tell all at once. */
    told: Map<string, number> | null;
  }

  let { frame, told, onselect, onseek }: Props = $props();
  const { view: text } = whyText;

  const trace = $derived(frame.trace);
  const diagnoses = $derived(diagnose(trace));
  const hasOutput = $derived(hasVisibleOutput(trace));
  const groups = $derived(
    [
      {
        heading: hasOutput ? text.wrongOutput : text.noOutput,
        items: diagnoses.filter(({ level }) => level === 'problem'),
      },
      { heading: text.notes, items: diagnoses.filter(({ level }) => level === 'note') },
    ].filter(({ items }) => items.length > 0),
  );
</script>

{#each groups as { heading, items } (heading)}
  <section>
    <h3 class="eyebrow">{heading}</h3>
    {#each items as diagnosis (diagnosis.title)}
      <DiagnosisCard {frame} {diagnosis} {told} {onselect} {onseek} />
    {/each}
  </section>
{/each}
<div>
  {#if groups.length === 0}
    <p class="healthy"><CircleCheck size={16} />{text.healthy}</p>
  {/if}
  <p class="hint">{text.hint}</p>
</div>
{#each suggestionsAt(frame) as { heading, statements } (heading)}
  <section>
    <h3 class="eyebrow">{heading}</h3>
    <Statements {frame} {statements} {onselect} {onseek} opens />
  </section>
{/each}

<style>
  section {
    display: flex;
    flex-direction: column;
    gap: 6px;
  }
  p {
    margin: 0;
  }
  .healthy {
    display: flex;
    align-items: center;
    gap: 6px;
    margin-bottom: 2px;
    font-weight: 580;
  }
  .healthy :global(svg) {
    color: var(--ok);
  }
  .hint {
    color: var(--text-3);
    font-size: var(--text-sm);
  }
</style>
