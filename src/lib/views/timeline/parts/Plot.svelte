<script lang="ts">
  import { untrack } from 'svelte';
  import { operatorName } from '../../../explain/format';
  import { timelineText as text } from '../../../messages';
  import { countUpTo } from '../../../trace';
  import Sheet from '../../drawing/Sheet.svelte';
  import type { ViewProps } from '../../props';
  import { motionOf, stepOfSelection } from '../../shared/lineage';
  import type { Camera } from '../camera.svelte';
  import type { Target } from '../draw/ink';
  import { AXIS_HEIGHT, drawScene, drawStaircase } from '../draw/picture';
  import { HEADER, LaneStack, nameColumn } from '../layout/lanes';
  import { legendOf } from '../layout/legend';
  import { buildScene, canvasOf, readingOrder } from '../layout/scene';
  import { buildStaircase } from '../layout/staircase';
  import { ticksOf, titleOf } from '../layout/ticks';
  import type { Model } from '../model/model';
  import type { MoveRecord } from '../move-record';
  import Legend from './Legend.svelte';
  import Surface from './Surface.svelte';

  interface Props extends ViewProps {
    model: Model;
    camera: Camera;
    twoAxes: boolean;
    width: number;
    height: number;
    onmoverecord?: MoveRecord;
  }

  let {
    frame,
    previousStep,
    duration,
    selection,
    onselect,
    onseek,
    model,
    camera,
    twoAxes,
    width,
    height,
    onmoverecord,
  }: Props = $props();

  const SCROLLBAR = 12;
  let scroller = $state<HTMLElement>();
  let sheet = $state<Sheet<Target>>();
  let top = $state(0);

  const legendRows = $derived(width < 620 && height > 220 ? 2 : 1);
  const room = $derived(Math.max(40, height - AXIS_HEIGHT - legendRows * 16 - 5));
  const names = $derived(nameColumn(model, width));
  const left = $derived(twoAxes ? 84 : names.width);
  const right = $derived(Math.max(left + 40, width - SCROLLBAR));
  const stack = $derived(new LaneStack(model, room));
  const view = $derived({ range: camera.range, left, right, top, height: room });
  const scene = $derived(twoAxes ? null : buildScene(frame, model, stack, view, selection));
  const stairs = $derived(twoAxes ? buildStaircase(canvasOf(frame, model, view, selection, 0), room) : null);
  const marks = $derived((scene ?? stairs)!);
  const pictureHeight = $derived(twoAxes ? room : stack.height);
  const shownHeight = $derived(Math.min(pictureHeight, room));
  const isDown = $derived(frame.status === 'restarting' || frame.status === 'failed');

  const ticks = $derived.by(() => {
    const { from, to } = camera.range;
    const window = model.drawsWindows ? model.operator.window : undefined;
    const step = window?.assigner === 'tumbling' ? window.size : window?.slide;
    return ticksOf(model.axis, camera.range, right - left, step ? { step, offset: window!.offset } : null).map(
      ({ place, label }) => ({ label, x: Math.round(left + ((place - from) / (to - from)) * (right - left)) + 0.5 }),
    );
  });

  const drawing = $derived.by(() => {
    const framing = { width, height: shownHeight, left, right, scroll: top, ticks };
    if (stairs) return drawStaircase(stairs, framing);
    return drawScene(scene!, framing, { model, left, right, characters: names.characters, selection });
  });

  // Marks glide when the cursor moves, but keep step with the axis when the view itself changes.
  let lastView: object | null = null;
  const ms = $derived.by(() => {
    const isSteady = lastView === view;
    lastView = view;
    return isSteady && previousStep !== frame.step ? motionOf(frame, previousStep, duration) : 0;
  });

  const seen = $derived(countUpTo(model.fates.records, frame.step));
  const summary = $derived(
    text.summary(
      operatorName(frame.trace, model.operator.index),
      text.modes[model.axis],
      seen,
      scene?.hands.slice(0, 6).map(({ says }) => says) ?? [],
    ),
  );
  const notice = $derived.by(() => {
    if (frame.status === 'restarting' || frame.status === 'failed') return text.down[frame.status];
    return seen === 0 && marks.windows.length + marks.pins.length === 0 ? text.empty.notYet : '';
  });

  function reveal(step: number): void {
    const box = step < 0 || twoAxes ? null : stack.boxOf(model.laneOf(step));
    if (!box || !scroller || stack.height <= room) return;
    const target =
      box.top - HEADER < top
        ? box.top - HEADER
        : Math.max(top, Math.min(box.top - HEADER, box.top + box.height - room));
    if (target !== top) scroller.scrollTop = target;
  }

  // With many busy lanes, chasing each record would only make the picture shake.
  $effect(() => {
    const record = model.lanes.length > 0 && model.fates.records.length <= 500 ? model.fates.records[seen - 1] : -1;
    if (record >= frame.eventStart) untrack(() => reveal(record));
  });
  $effect(() => {
    const step = stepOfSelection(frame.trace, selection);
    if (selection) untrack(() => reveal(step));
  });
</script>

<div
  class={['plot', { down: isDown }]}
  style:--axis="{AXIS_HEIGHT}px"
  style:--legend-rows={legendRows}
  style:height="{height}px"
>
  <Sheet bind:this={sheet} {drawing} {width} height={shownHeight + AXIS_HEIGHT} {ms} />
  <Surface
    bind:element={scroller}
    bind:top
    {model}
    {camera}
    {left}
    {right}
    {summary}
    {onselect}
    {onseek}
    {onmoverecord}
    marks={() => readingOrder(marks, scene?.lanes)}
    targetAt={(point) => sheet?.targetAt(point)}
    length={pictureHeight}
    height={shownHeight}
  />
  <Legend items={legendOf(model, marks)} axis={titleOf(model.axis, camera.range)} />
  {#if notice}
    <p class={['notice', { failure: seen > 0 }]} style:top="{shownHeight - 26}px">{notice}</p>
  {/if}
</div>

<style>
  .plot {
    position: relative;
    display: flex;
    flex-direction: column;
  }

  .down > :global(canvas) {
    filter: grayscale(1);
  }

  .plot > :global(.surface) {
    margin-bottom: var(--axis);
  }

  .notice {
    position: absolute;
    right: 16px;
    max-width: 90%;
    margin: 0;
    padding: 1px 10px;
    border-radius: 10px;
    background: var(--surface-3);
    color: var(--text-2);
    font-size: var(--text-sm);
    pointer-events: none;
  }

  .failure {
    background: var(--failure-soft);
    color: var(--failure);
  }
</style>
