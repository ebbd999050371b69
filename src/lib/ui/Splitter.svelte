<script lang="ts">
  interface Props {
    label: string;
    /** `x` stands between panes that are side by side. */
    axis: 'x' | 'y';
    /** The pane after it is drawn before it. */
    reversed?: boolean;
  }

  let { label, axis, reversed = false }: Props = $props();
  const SMALLEST = 90;
  const KEY_STEP = 24;
  let handle: HTMLElement;
  let percent = $state(50);

  const sizeOf = (pane: Element) => pane.getBoundingClientRect()[axis === 'x' ? 'width' : 'height'];

  /** Shifts flex-grow between the two neighbours, so that no other pane moves. */
  function shift(pixels: number) {
    const panes = [handle.previousElementSibling, handle.nextElementSibling] as HTMLElement[];
    if (reversed) panes.reverse();
    const size = sizeOf(panes[0]) + sizeOf(panes[1]);
    const grow = panes.reduce((sum, pane) => sum + Number(getComputedStyle(pane).flexGrow), 0);
    const share = Math.max(SMALLEST, Math.min(size - SMALLEST, sizeOf(panes[0]) + pixels)) / size;
    panes[0].style.flexGrow = String(grow * share);
    panes[1].style.flexGrow = String(grow * (1 - share));
    percent = Math.round(share * 100);
  }

  function drag(event: PointerEvent) {
    if (!handle.hasPointerCapture(event.pointerId)) return;
    const box = handle.getBoundingClientRect();
    shift(axis === 'x' ? event.clientX - box.left - box.width / 2 : event.clientY - box.top - box.height / 2);
  }

  function press(event: KeyboardEvent) {
    const direction = (axis === 'x' ? ['ArrowLeft', 'ArrowRight'] : ['ArrowUp', 'ArrowDown']).indexOf(event.key);
    if (direction < 0) return;
    event.preventDefault();
    shift(direction ? KEY_STEP : -KEY_STEP);
  }
</script>

<!-- A separator that can be moved is a widget in ARIA, which these two rules do not know. -->
<!-- svelte-ignore a11y_no_noninteractive_tabindex, a11y_no_noninteractive_element_interactions -->
<div
  bind:this={handle}
  class="splitter {axis}"
  role="separator"
  tabindex="0"
  aria-label={label}
  aria-orientation={axis === 'x' ? 'vertical' : 'horizontal'}
  aria-valuenow={percent}
  onfocus={() => shift(0)}
  onpointerdown={(event) => {
    event.preventDefault();
    handle.setPointerCapture(event.pointerId);
  }}
  onpointermove={drag}
  onkeydown={press}
></div>

<style>
  .splitter {
    flex: 0 0 6px;
    outline: none;
    touch-action: none;
  }
  .x {
    padding: var(--space-3) 2px;
    cursor: col-resize;
  }
  .y {
    padding: 2px var(--space-3);
    cursor: row-resize;
  }
  .splitter:hover,
  .splitter:focus-visible {
    background: var(--accent) content-box;
  }
</style>
