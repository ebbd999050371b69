<script lang="ts">
  import { untrack, type Snippet } from 'svelte';
  import { slots } from '../shared/slots';
  import { scrollToShow, visibleRange } from './viewport';

  interface Props {
    label: string;
    count: number;
    rowHeight: number;
    /** The row to keep in sight whenever it changes; -1 for none. */
    follow: number;
    row: Snippet<[index: number]>;
    /** With this the rows are options to pick from. Without it they may hold controls of their own. */
    onpick?: (index: number) => void;
    /** On a double click or Enter. */
    onopen?: (index: number) => void;
    isPicked?: (index: number) => boolean;
    /** What a screen reader says of a row besides its text. */
    describe?: (index: number) => string;
    /** The rows that are drawn now, the last one not included. */
    range?: [number, number];
  }

  let {
    label,
    count,
    rowHeight,
    follow,
    row,
    onpick,
    onopen,
    isPicked,
    describe,
    range = $bindable(),
  }: Props = $props();
  const id = $props.id();
  let element: HTMLElement;
  let height = $state(0);
  let top = $state(0);
  let active = $state(-1);

  const [first, end] = $derived(visibleRange(top, height, rowHeight, count));
  const place = slots<number>((index) => index);
  // A row with controls has an element of its own, to keep the focus.
  const shown = $derived(
    place(
      Array.from({ length: end - first }, (_, i) => first + i),
      !onpick,
    ),
  );
  const show = (index: number): void => void (top = scrollToShow(index, top, height, rowHeight, count));

  $effect.pre(() => {
    const index = follow;
    if (index >= 0 && height > 0) untrack(() => show(index));
  });
  $effect.pre(() => void (range = [first, end]));
  $effect(() => {
    const wanted = top;
    if (wanted !== reported) element.scrollTop = reported = wanted;
  });
  // Reading scrollTop back would force a layout at every step.
  let reported = 0;

  function onkeydown(event: KeyboardEvent): void {
    if (!onpick || count === 0) return;
    const from = active >= 0 && active < count ? active : Math.max(0, follow);
    const page = Math.floor(height / rowHeight);
    const moves = { ArrowDown: 1, ArrowUp: -1, PageDown: page, PageUp: -page, Home: -count, End: count };
    if (event.key in moves) {
      active = Math.max(0, Math.min(count - 1, from + moves[event.key as keyof typeof moves]));
      show(active);
      onpick(active);
    } else if (event.key === 'Enter') (onopen ?? onpick)(from);
    else return;
    event.preventDefault();
  }

  function indexAt(event: MouseEvent): number {
    return Number((event.target as Element).closest('[aria-posinset]')?.ariaPosInSet ?? 0) - 1;
  }

  function onclick(event: MouseEvent): void {
    if (!onpick || indexAt(event) < 0) return;
    onpick((active = indexAt(event)));
  }
</script>

<!-- svelte-ignore a11y_no_noninteractive_tabindex (it is focusable only as a listbox) -->
<div
  bind:this={element}
  bind:offsetHeight={height}
  class="list"
  role={onpick ? 'listbox' : 'list'}
  tabindex={onpick ? 0 : undefined}
  aria-label={label}
  aria-activedescendant={active >= first && active < end ? `${id}-${active}` : undefined}
  onscroll={({ currentTarget }) => (top = reported = currentTarget.scrollTop)}
  ondblclick={(event) => indexAt(event) >= 0 && onopen?.(indexAt(event))}
  {onclick}
  {onkeydown}
>
  <div role="presentation" style:height="{count * rowHeight}px" style:padding-top="{first * rowHeight}px">
    {#each shown as { slot, item: index } (slot)}
      <div
        id={index === active ? `${id}-${index}` : undefined}
        class={['row', { active: index === active }]}
        role={onpick ? 'option' : 'listitem'}
        aria-selected={onpick && (isPicked?.(index) ?? false)}
        aria-description={describe?.(index)}
        aria-posinset={index + 1}
        aria-setsize={count}
        style:height="{rowHeight}px"
      >
        {#if index < count}{@render row(index)}{/if}
      </div>
    {/each}
  </div>
</div>

<style>
  .list {
    min-height: 0;
    flex: 1 1 0;
    contain: strict;
    outline-offset: -2px;
    overflow: hidden auto;
    overflow-anchor: none;
  }
  .row[aria-selected='true'],
  .active {
    position: relative;
  }
  [role='option'] {
    cursor: pointer;
  }
  [role='option']:hover {
    background: var(--surface-2);
  }
  .row[aria-selected='true']::after,
  :focus-visible .active::after {
    position: absolute;
    border: 1.5px solid var(--selection);
    border-radius: var(--radius-sm);
    content: '';
    inset: 0 1px;
    pointer-events: none;
  }
</style>
