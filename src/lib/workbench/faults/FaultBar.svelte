<script lang="ts">
  import ScanLine from '@lucide/svelte/icons/scan-line';
  import { faultsText as text } from '../../messages';
  import type { CrashTry } from '../../runner/sandbox/faults';
  import { Button, IconButton } from '../../ui';
  import { phone } from '../phone';
  import type { Session } from '../session.svelte';
  import Survey from './Survey.svelte';
  import VerdictLine from './VerdictLine.svelte';

  interface Props {
    session: Session;
    tries: CrashTry[];
  }

  let { session, tries = $bindable() }: Props = $props();
  const start = {
    icon: ScanLine,
    size: 'sm',
    title: text.survey.startHint,
    onclick: () => session.survey(true),
  } as const;
</script>

<section aria-label={text.label}>
  {#if session.surveying}
    <Survey {session} bind:tries />
  {:else}
    <VerdictLine {session} />
    {#if phone.current}
      <IconButton {...start} variant="default" label={text.survey.start} />
    {:else}
      <Button {...start}>{text.survey.start}</Button>
    {/if}
  {/if}
</section>

<style>
  section {
    display: flex;
    align-items: center;
    gap: var(--space-2);
    padding: 1px var(--space-2) 1px 14px;
    border-bottom: 1px solid var(--line);
    background: var(--surface-2);
    font-size: var(--text-md);
  }
  @media (max-width: 820px) {
    section {
      border-top: 1px solid var(--line);
      border-bottom: 0;
      font-size: var(--text-sm);
      line-height: 1.3;
    }
  }
</style>
