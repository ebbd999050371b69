<script lang="ts">
  import ChevronFirst from '@lucide/svelte/icons/chevron-first';
  import ChevronLast from '@lucide/svelte/icons/chevron-last';
  import ChevronLeft from '@lucide/svelte/icons/chevron-left';
  import ChevronRight from '@lucide/svelte/icons/chevron-right';
  import Pause from '@lucide/svelte/icons/pause';
  import Play from '@lucide/svelte/icons/play';
  import StepBack from '@lucide/svelte/icons/step-back';
  import StepForward from '@lucide/svelte/icons/step-forward';
  import { transportText as text } from '../../messages';
  import { IconButton, type Icon } from '../../ui';
  import type { Cursor } from '../cursor.svelte';

  let { cursor }: { cursor: Cursor } = $props();
  const disabled = $derived(!cursor.trace);
</script>

{#snippet control(icon: Icon, label: string, keys: string, onclick: () => void, variant: 'ghost' | 'default' = 'ghost')}
  <IconButton {icon} {label} title="{label} ({keys})" {variant} {disabled} {onclick} />
{/snippet}

<div>
  {@render control(ChevronFirst, text.toStart, 'Home', () => cursor.goTo('start'))}
  {@render control(ChevronLeft, text.previousStep, `${text.help.shift} ←`, () => cursor.stepFine(-1))}
  {@render control(StepBack, text.previousEvent, '←', () => cursor.stepEvent(-1), 'default')}
  <IconButton
    class="play"
    variant="primary"
    icon={cursor.playing ? Pause : Play}
    label={cursor.playing ? text.pause : text.play}
    {disabled}
    onclick={() => cursor.togglePlay()}
  />
  {@render control(StepForward, text.nextEvent, '→', () => cursor.stepEvent(1), 'default')}
  {@render control(ChevronRight, text.nextStep, `${text.help.shift} →`, () => cursor.stepFine(1))}
  {@render control(ChevronLast, text.toEnd, 'End', () => cursor.goTo('end'))}
</div>

<style>
  div {
    display: flex;
    align-items: center;
    gap: 2px;
  }
  div > :global(.button.play) {
    --control: 34px;
    margin: 0 var(--space-1);
    border-radius: 50%;
  }
  div :global(.play svg) {
    fill: currentColor;
  }
</style>
