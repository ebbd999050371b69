<script lang="ts" generics="Target">
  import { untrack } from 'svelte';
  import { cubicOut } from 'svelte/easing';
  import { on } from 'svelte/events';
  import { devicePixelRatio } from 'svelte/reactivity/window';
  import type { Drawing, DrawnCanvas } from './figures';
  import { inspect, targetAt as find } from './hit';
  import { Painter } from './painter';
  import { currentPalette } from './palette';
  import { tween } from './tween';

  /** A drawing on a canvas, where a redraw needs no style or layout for each mark. */
  interface Props {
    drawing: Drawing<Target>;
    width: number;
    height: number;
    /** How long the last drawing takes to turn into this one. */
    ms: number;
  }

  let { drawing, width, height, ms }: Props = $props();
  let canvas = $state<DrawnCanvas>();
  let shown: Drawing = [];

  const scale = $derived(devicePixelRatio.current ?? 1);
  const painter = $derived(canvas ? new Painter(canvas, currentPalette()) : null);

  export function targetAt({ clientX, clientY }: { clientX: number; clientY: number }): Target | undefined {
    const { left, top } = canvas!.getBoundingClientRect();
    return find(drawing, clientX - left, clientY - top);
  }

  const repaint = (): void => painter?.paint(shown, scale);

  $effect(() => {
    if (!canvas || !painter) return;
    // A new size wipes the canvas.
    void [width, height];
    const show = (next: Drawing): void => painter.paint((shown = next), scale);
    const [goal, duration] = [drawing, untrack(() => ms)];
    const isStill = duration === 0 || canvas.drawing === goal;
    canvas.drawing = goal;
    canvas.inspect = () => inspect(goal, canvas!.getBoundingClientRect());
    if (isStill) return show(goal);

    const between = tween(shown, goal, painter.palette);
    const start = performance.now();
    let request = 0;
    const advance = (): void => {
      const progress = (performance.now() - start) / duration;
      show(progress < 1 ? between(cubicOut(progress)) : goal);
      if (progress < 1) request = requestAnimationFrame(advance);
    };
    advance();
    return () => cancelAnimationFrame(request);
  });
</script>

<canvas
  bind:this={canvas}
  width={Math.round(width * scale)}
  height={Math.round(height * scale)}
  style:width="{width}px"
  style:height="{height}px"
  aria-hidden="true"
  {@attach (element) => on(element, 'contextrestored', repaint)}
></canvas>

<style>
  canvas {
    position: absolute;
    top: 0;
    left: 0;

    pointer-events: none;
  }
</style>
