<script lang="ts">
  import { clockAt } from '../../explain';
  import { checkpointsText as text } from '../../messages';
  import { countUpTo } from '../../trace';
  import { drawAxis } from '../drawing/axis';
  import Inset from '../drawing/Inset.svelte';
  import type { Pen } from '../drawing/pen';
  import { scaleOf } from '../drawing/scales';
  import { ticksOf } from '../drawing/ticks';
  import VirtualList from '../lists/VirtualList.svelte';
  import type { ViewProps } from '../props';
  import { axisSpan, factOfRow, rowAt, rowSteps } from './rows';
  import { TRACK_INSET } from './track';
  import Track from './Track.svelte';

  let { frame, opened, onselect, onseek }: Pick<ViewProps, 'frame' | 'onselect' | 'onseek'> & { opened: number } =
    $props();
  let range = $state<[number, number]>([0, 0]);
  let axisWidth = $state(0);
  const trace = $derived(frame.trace);
  const steps = $derived(rowSteps(trace));
  const count = $derived(countUpTo(steps, frame.step));
  const [from, to] = $derived(axisSpan(trace, ...range));
  const scale = $derived(scaleOf({ from, to }, TRACK_INSET, axisWidth - TRACK_INSET).clamp(true));

  function drawClock(pen: Pen): void {
    const clock = { from: trace.clockStart + from, to: trace.clockStart + to };
    const ticks = ticksOf('processing', clock, axisWidth - 2 * TRACK_INSET, null);
    drawAxis(pen, scaleOf(clock, TRACK_INSET, axisWidth - TRACK_INSET), ticks, 18, axisWidth, -1);
  }

  function pick(step: number): void {
    const { checkpoint } = rowAt(frame, step);
    onselect(checkpoint < 0 ? null : { kind: 'checkpoint', checkpoint });
  }
</script>

<div class="chart">
  <div class="line axis" aria-hidden="true">
    <span></span>
    <div bind:offsetWidth={axisWidth}>
      {#if axisWidth > 0}<Inset width="100%" height={18} draw={drawClock} />{/if}
      {#if frame.at <= to}<i style:left="{scale(frame.at)}px"></i>{/if}
    </div>
  </div>
  <VirtualList
    label={text.list}
    {count}
    rowHeight={22}
    follow={count - 1}
    bind:range
    isPicked={(index) => factOfRow(frame, steps[index]).step === trace.stepsOf('checkpoint-triggered')[opened]}
    onpick={(index) => pick(steps[index])}
    onopen={(index) => onseek(factOfRow(frame, steps[index]).step)}
  >
    {#snippet row(index)}
      {@const { name, status, tone, gone, spans, marks, step } = rowAt(frame, steps[index])}
      <div class="line" title="{name}, {clockAt(trace, trace.timeAt(step))}: {status}">
        <span class="name" class:gone>{name}</span>
        <Track {spans} {marks} {scale} faded={gone} />
        <span class="status" style:color={tone === 'plain' ? null : `var(--${tone})`}>{status}</span>
      </div>
    {/snippet}
  </VirtualList>
</div>

<style>
  .chart {
    display: flex;
    flex: 1;
    flex-direction: column;
    container-type: size;
    font-size: var(--text-xs);
  }
  /* In units of the chart, so that a scroll bar does not shift the rows against the axis. */
  .line {
    display: grid;
    height: 100%;
    align-items: center;
    padding-left: var(--space-2);
    gap: 10px;
    grid-template-columns: 80px calc(100cqw - 116px - clamp(84px, 42cqw - 32px, 260px)) minmax(0, 1fr);
    white-space: nowrap;
  }
  .axis {
    height: 18px;
    flex: none;
    color: var(--text-3);
  }
  .axis div {
    position: relative;
    height: 100%;
  }
  i {
    position: absolute;
    top: 16px;
    height: calc(100cqh - 16px);
    border-left: 1px solid var(--accent);
    transition: left var(--duration) var(--ease);
  }
  .name {
    font-weight: 560;
  }
  .gone,
  .status {
    color: var(--text-3);
  }
  .status {
    overflow: hidden;
    text-overflow: ellipsis;
  }
</style>
