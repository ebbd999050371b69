<script lang="ts">
  import type { Snippet } from 'svelte';
  import { transportText as text } from '../../messages';
  import { followFonts } from '../../views/drawing/fonts.svelte';
  import { scaleOf } from '../../views/drawing/scales';
  import type { Cursor } from '../cursor.svelte';
  import { stopwatch } from './format';
  import MarkGlyph from './MarkGlyph.svelte';
  import { markWidth, placeMarks } from './marks';

  interface Props {
    cursor: Cursor;
    /** Marks after this step are left out, where they would give an answer away. */
    marksUpTo?: number;
    /** Draws under the track, given where each step lies. */
    under?: Snippet<[(step: number) => number]>;
  }

  let { cursor, marksUpTo, under }: Props = $props();
  const INSET = 8;

  const SNAP = 5;
  /** The marks stand above this line. */
  const MARKS_END = 16;
  let width = $state(0);
  let hovered = $state<number | null>(null);

  const trace = $derived(cursor.trace);
  const length = $derived(Math.max(1, width - 2 * INSET));
  const last = $derived(Math.max(1, trace?.lastStep ?? 0));
  const xOf = $derived(scaleOf({ from: 0, to: last }, INSET, INSET + length));
  const marks = $derived.by(() => {
    followFonts();
    return trace && width ? placeMarks(trace, xOf, marksUpTo) : [];
  });

  /** The end of the event under the pointer; a mark that it is on wins. Along the track every event is in reach. */
  function stepAt(event: PointerEvent): number {
    const { left, top } = (event.currentTarget as Element).getBoundingClientRect();
    const pointer = event.clientX - left;
    if (!trace || pointer <= INSET) return 0;
    const isAmongMarks = event.clientY >= top && event.clientY < top + MARKS_END;
    const isUnder = (mark: (typeof marks)[number]): boolean =>
      pointer >= mark.x - SNAP && pointer <= mark.x - SNAP + markWidth(mark);
    const mark = isAmongMarks ? marks.findLast(isUnder) : undefined;
    const step = Math.min(trace.lastStep, Math.round(xOf.invert(pointer)));
    return trace.lastStepOf(trace.eventAt(step === trace.lastStep ? step : (mark?.step ?? step)));
  }

  function point(event: PointerEvent) {
    const slider = event.currentTarget as Element;
    if (event.type === 'pointerdown' && event.button === 0) slider.setPointerCapture(event.pointerId);
    const isDragging = slider.hasPointerCapture(event.pointerId);
    // During a drag the clock tells the time, and a tip would cover the caption.
    hovered = isDragging ? null : stepAt(event);
    if (isDragging) cursor.seek(stepAt(event), { animate: false });
  }
</script>

<!-- Its keys are the page's shortcuts. -->
<div
  role="slider"
  tabindex="0"
  aria-label={text.scrubber}
  aria-valuemin={0}
  aria-valuemax={trace?.lastStep ?? 0}
  aria-valuenow={cursor.step}
  aria-valuetext={stopwatch(cursor.frame?.at ?? 0)}
  bind:clientWidth={width}
  onpointerdown={point}
  onpointermove={point}
  onpointerleave={() => (hovered = null)}
>
  <svg aria-hidden="true">
    {#if trace}
      {#each marks as { kind, step, x, count } (step)}<MarkGlyph {kind} {x} y={8} {count} />{/each}
      {@render under?.(xOf)}
    {/if}
  </svg>
  <div class="track" style:inset-inline="{INSET}px">
    {#if trace}
      <i class="past" style:transform="scaleX({cursor.step / last})"></i>
      <i class="thumb" style:transform="translateX({xOf(cursor.step) - INSET}px)"></i>
    {/if}
  </div>
  {#if trace && hovered !== null && hovered <= trace.lastStep}
    <div class="tip" style:transform="translateX({xOf(hovered)}px)">
      <span class="mono">{stopwatch(trace.timeAt(hovered))}</span>
    </div>
  {/if}
</div>

<style>
  [role='slider'] {
    position: relative;
    flex: 1;
    min-width: 80px;
    height: 38px;
    border-radius: var(--radius);
    cursor: pointer;
    touch-action: none;
    user-select: none;
  }
  svg {
    position: absolute;
    width: 100%;
    height: 100%;
  }
  .track {
    position: absolute;
    top: 19px;
    height: 4px;
    border-radius: 2px;
    background: var(--line);
  }
  /* These move at every step, and on layers of their own they need no layout and no paint. */
  .past,
  .thumb,
  .tip {
    position: absolute;
    will-change: transform;
  }
  .past {
    inset: 0;
    border-radius: inherit;
    background: var(--accent);
    transform-origin: left;
  }
  .thumb {
    top: -5px;
    left: -7px;
    width: 14px;
    height: 14px;
    border: 2px solid var(--accent);
    border-radius: 50%;
    background: var(--surface);
  }
  .tip {
    bottom: 100%;
    left: -60px;
    width: 120px;
    height: 18px;
    contain: strict;
    font-size: var(--text-xs);
    line-height: 18px;
    pointer-events: none;
    text-align: center;
  }
  span {
    padding: 1px 6px;
    border-radius: var(--radius-sm);
    background: var(--text);
    color: var(--surface);
  }
</style>
