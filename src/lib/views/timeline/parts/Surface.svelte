<script lang="ts">
  import { on } from 'svelte/events';
  import { timeIn } from '../../../explain/format';
  import { timelineText as text } from '../../../messages';
  import type { Scale } from '../../drawing/scales';
  import type { ViewProps } from '../../props';
  import type { Camera } from '../camera.svelte';
  import type { Target } from '../draw/ink';
  import { panAndZoom } from '../gestures';
  import type { Mark } from '../layout/marks';
  import type { Model } from '../model/model';
  import { changeFor, movableAt, snapFor, type Movable } from '../model/moving';
  import type { MoveRecord } from '../move-record';
  import Tip from './Tip.svelte';

  /** Lies over the picture, and is its scroll bar, pointer and keyboard: selecting, tooltips, zooming and moving records. */
  interface Props extends Pick<ViewProps, 'onselect' | 'onseek'> {
    model: Model;
    camera: Camera;
    scale: Scale;
    summary: string;
    /** In reading order. */
    marks: () => Mark[];
    onmoverecord?: MoveRecord;
    targetAt: (event: MouseEvent) => Target | undefined;
    /** The height of all lanes together, and of what is in sight. */
    length: number;
    height: number;
    element?: HTMLElement;
    top?: number;
  }

  let {
    model,
    camera,
    scale,
    summary,
    marks,
    onselect,
    onseek,
    onmoverecord,
    targetAt,
    length,
    height,
    element = $bindable(),
    top = $bindable(0),
  }: Props = $props();

  const id = $props.id();
  let tip = $state.raw<{ text: string; x: number; y: number } | null>(null);
  let cameByKeyboard = $state(false);
  let cursor = $state<'grab' | 'pointer' | null>(null);
  let announced = $state('');
  let drag = $state.raw<{ movable: Movable; startX: number; to: number; y: number } | null>(null);
  /** The mark that the keyboard is on. A moved record is found again by its place in the input. */
  let current = '';
  let moved: Movable | null = null;

  const [left, right] = $derived(scale.range());
  const perPixel = $derived((camera.range.to - camera.range.from) / (right - left));

  const snapped = (place: number): number => Math.round(place / snapFor(perPixel)) * snapFor(perPixel);
  const timeAt = (place: number): string => timeIn(model.trace, place, model.axis === 'event' ? 'event' : 'processing');
  const movableOf = (mark?: Mark): Movable | null =>
    onmoverecord && mark?.id.startsWith('r') ? movableAt(model, mark.step) : null;

  const markAt = (event: MouseEvent): Mark | undefined => targetAt(event)?.mark;

  function pick(mark?: Mark): void {
    [current, moved] = [mark?.id ?? '', null];
    announced = mark?.describe() ?? '';
    onselect(mark?.selection ?? null);
  }

  function onclick(event: MouseEvent): void {
    const { mark, key, beyond } = targetAt(event) ?? {};
    if (beyond) camera.centre(beyond.place);
    else if (key !== undefined) onselect({ kind: 'key', key });
    else pick(mark);
  }

  function onpointerdown(event: PointerEvent): void {
    const mark = event.button === 0 ? markAt(event) : undefined;
    const movable = movableOf(mark);
    if (movable) drag = { movable, startX: event.clientX, to: movable.place, y: mark!.y };
  }

  function onpointermove(event: PointerEvent): void {
    const box = element!.getBoundingClientRect();
    if (drag && event.buttons === 0) drag = null;
    if (drag && (Math.abs(event.clientX - drag.startX) > 4 || drag.to !== drag.movable.place)) {
      element!.setPointerCapture(event.pointerId);
      const to = snapped(drag.movable.place + (event.clientX - drag.startX) * perPixel);
      drag = { ...drag, to: Math.max(to, model.axis === 'event' ? -Infinity : model.trace.clockStart) };
      tip = { text: text.record.moveTo(timeAt(drag.to)), x: event.clientX - box.left, y: drag.y - top };
      return;
    }
    const target = targetAt(event);
    const { mark, beyond } = target ?? {};
    const words = beyond ? text.beyond(beyond.count, timeAt(beyond.place)) : mark?.describe();
    cursor = movableOf(mark) ? 'grab' : target ? 'pointer' : null;
    tip =
      words && event.buttons === 0 ? { text: words, x: event.clientX - box.left, y: event.clientY - box.top } : null;
  }

  function move(movable: Movable, to: number): void {
    if (to === movable.place) return;
    moved = movable;
    announced = text.record.moveTo(timeAt(to));
    onmoverecord?.(movable.input, movable.record, changeFor(model, movable, to));
  }

  function onpointerup(): void {
    if (drag) move(drag.movable, drag.to);
    drag = tip = null;
  }

  /** A finger that has hold of a record must not scroll the lanes. */
  function holdStill(scroller: HTMLElement): () => void {
    return on(scroller, 'touchmove', (event) => drag && event.preventDefault(), { passive: false });
  }

  function onkeydown(event: KeyboardEvent): void {
    if (event.ctrlKey || event.metaKey) return;
    const all = marks();
    const isMoved = (mark: Mark, other = moved && movableOf(mark)): boolean =>
      other?.record === moved?.record && other?.input === moved?.input;
    let index = all.findIndex((mark) => (moved ? isMoved(mark) : mark.id === current && mark.selected));
    if (index < 0) index = all.findIndex(({ selected }) => selected);
    // A compact lane that was picked has opened, and the walk goes on among its marks.
    const inOpened = all.findIndex((mark) => `l${model.laneOf(mark.step)}` === current);
    const entry = index < 0 && current.startsWith('l') ? inOpened : -1;
    const movable = event.altKey ? movableOf(all[index]) : null;
    const walk = (by: number): void => {
      const mark = all.at(index < 0 ? Math.max(0, entry) + Math.min(0, by) : (index + by) % all.length);
      pick(mark);
      if (mark && (mark.y < top + 30 || mark.y > top + element!.clientHeight - 30))
        element!.scrollTop = mark.y - element!.clientHeight / 2;
    };
    const nudge = (by: number) => () => move(movable!, snapped(movable!.place + by * snapFor(perPixel * 3)));
    const actions: Record<string, (() => void) | undefined> = {
      ArrowDown: () => walk(1),
      ArrowUp: () => walk(-1),
      '+': () => camera.zoom(0.5),
      '=': () => camera.zoom(0.5),
      '-': () => camera.zoom(2),
      '0': () => camera.fit(),
      '[': () => camera.pan(-0.3),
      ']': () => camera.pan(0.3),
      ...(index >= 0 && { Enter: () => onseek(all[index].step), Escape: () => pick() }),
      ...(drag && { Escape: () => (drag = tip = null) }),
      ...(movable && { ArrowLeft: nudge(-1), ArrowRight: nudge(1) }),
    };
    if (!actions[event.key]) return;
    event.preventDefault();
    actions[event.key]!();
  }
</script>

<div class="surface">
  <!-- The marks are too many and too small to be tab stops, so the picture is one widget with keys of its own. -->
  <!-- svelte-ignore a11y_no_noninteractive_tabindex, a11y_no_noninteractive_element_interactions -->
  <div
    class="scroller"
    role="application"
    tabindex="0"
    aria-label={summary}
    aria-describedby={id}
    bind:this={element}
    onscroll={() => (top = element!.scrollTop)}
    ondblclick={(event) => {
      const mark = markAt(event);
      if (mark) onseek(mark.step);
    }}
    onfocus={() => (cameByKeyboard = element!.matches(':focus-visible'))}
    onpointerleave={() => (tip = null)}
    onpointercancel={() => (drag = tip = null)}
    {onclick}
    {onkeydown}
    {onpointerdown}
    {onpointermove}
    {onpointerup}
    style:cursor
    style:height="{height}px"
    {@attach holdStill}
    {@attach panAndZoom(
      (before) => camera.set({ from: scale.invert(before(left)), to: scale.invert(before(right)) }),
      () => drag === null,
    )}
  >
    <div style:height="{length}px"></div>
  </div>
  {#if drag && drag.to !== drag.movable.place}
    <div class="ghost" style:left="{scale(drag.to)}px" style:--y="{drag.y - top}px"></div>
  {/if}
  {#if tip}<Tip {...tip} width={right} {height} />{/if}
  <p {id} class={['keys', { wanted: cameByKeyboard }]}>{text.keys} {onmoverecord ? text.moveKeys : ''}</p>
  <p class="visually-hidden" aria-live="polite">{announced}</p>
</div>

<style>
  .surface {
    position: relative;
    flex: none;
  }

  .scroller {
    overflow: hidden auto;
    outline-offset: -2px;
    user-select: none;
  }

  /* Only those who came by keyboard need the keys. */
  .keys {
    position: absolute;
    inset: calc(100% + 20px) 0 auto;
    z-index: 1;
    display: none;
    margin: 0;
    padding: 0 10px 4px;
    background: var(--surface);
    color: var(--text-2);
    font-size: 10.5px;
    line-height: 16px;
  }

  .scroller:focus-visible ~ .keys.wanted {
    display: block;
  }

  .ghost {
    position: absolute;
    inset-block: 0;
    border-left: 1px solid var(--accent);
    pointer-events: none;
  }

  .ghost::after {
    position: absolute;
    top: calc(var(--y) - 11px);
    left: -11.5px;
    width: 22px;
    height: 22px;
    border: 2px solid var(--accent);
    border-radius: 50%;
    background: var(--accent-soft);
    content: '';
  }
</style>
