<script lang="ts">
  import Keyboard from '@lucide/svelte/icons/keyboard';
  import { transportText as text } from '../../messages';
  import type { CrashTry } from '../../runner/sandbox/faults';
  import { IconButton } from '../../ui';
  import { hasFaults } from '../faults/outcomes';
  import OutcomeStrip from '../faults/OutcomeStrip.svelte';
  import Interfere from '../interfere/Interfere.svelte';
  import type { Session } from '../session.svelte';
  import Controls from './Controls.svelte';
  import Readout from './Readout.svelte';
  import Scrubber from './Scrubber.svelte';
  import { cursorCommands, handleKey } from './shortcuts';

  let { session }: { session: Session } = $props();
  const SPEEDS = [0.5, 1, 2, 4, 16, 100, 1000];
  let helping = $state(false);
  let tries = $state.raw<CrashTry[]>([]);
  const faulty = $derived(session.trace !== null && hasFaults(session.trace));
  const commands = $derived({
    ...cursorCommands(session),
    Escape: () => (session.selection = null),
    '?': () => (helping = true),
  });
</script>

<svelte:window onkeydown={(event) => handleKey(event, commands)} />

{#if faulty || session.surveying}
  {#await import('../faults/FaultBar.svelte') then { default: FaultBar }}
    <FaultBar {session} bind:tries />
  {/await}
{/if}

<section aria-label={text.label}>
  <div class="caption"><Readout cursor={session} /></div>
  <div class="interfere"><Interfere {session} /></div>
  <div class="controls">
    <Controls cursor={session} />
    <select aria-label={text.speed} title={text.speed} bind:value={session.speed}>
      {#each SPEEDS as speed (speed)}<option value={speed}>{text.times(speed)}</option>{/each}
    </select>
  </div>
  <div class="scrubber">
    <Scrubber cursor={session} marksUpTo={session.hidesFuture ? session.step : undefined}>
      {#snippet under(xOf)}{#if session.surveying}<OutcomeStrip {tries} {xOf} />{/if}{/snippet}
    </Scrubber>
    <span class="help"><IconButton icon={Keyboard} label={text.help.title} onclick={() => (helping = true)} /></span>
  </div>
</section>

{#if helping}
  {#await import('./Help.svelte') then { default: Help }}<Help onclose={() => (helping = false)} />{/await}
{/if}

<style>
  section {
    display: grid;
    grid-template: 'caption caption interfere' 42px 'controls scrubber scrubber' / auto minmax(0, 1fr) auto;
    gap: 0 var(--space-3);
    padding: 1px var(--space-2) 0;
    background: var(--surface);
  }
  section > div {
    display: flex;
    align-items: center;
    gap: var(--space-2);
    min-width: 0;
  }
  .caption {
    grid-area: caption;
    padding-left: 6px;
  }
  .interfere {
    grid-area: interfere;
  }
  .controls {
    grid-area: controls;
  }
  .scrubber {
    grid-area: scrubber;
  }
  select {
    padding: 0 2px;
    border-color: transparent;
    color: var(--text-2);
    field-sizing: content;
    font-size: var(--text-md);
  }
  @media (max-width: 820px) {
    section {
      grid-template: 'caption caption' 66px 'scrubber scrubber' 'controls interfere' / auto minmax(0, 1fr);
      gap: 0;
      padding-bottom: var(--space-1);
      border-top: 1px solid var(--line);
    }
    .interfere {
      justify-content: flex-end;
    }
    .controls {
      gap: 0;
    }
    .help {
      display: none;
    }
  }
</style>
