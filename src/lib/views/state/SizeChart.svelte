<script lang="ts">
  import { area, curveStepAfter } from 'd3-shape';
  import { stateText as text } from '../../messages';
  import { countUpTo, type Frame } from '../../trace';
  import { scaleOf } from '../drawing/scales';
  import { sizeHistory } from './cards';

  let { frame, index: stateIndex, size }: { frame: Frame; index: number; size: number } = $props();

  const [WIDTH, HEIGHT] = [48, 16];
  const history = $derived(sizeHistory(frame.trace, stateIndex));
  const sizes = $derived([...history.sizes.slice(0, countUpTo(history.steps, frame.step)), size, size]);
  const path = $derived.by(() => {
    const most = Math.max(1, size, ...history.sizes);
    const x = scaleOf({ from: 0, to: history.sizes.length + 1 }, 0, WIDTH);
    const shape = area<number>((_, index) => x(index), HEIGHT, scaleOf({ from: 0, to: most }, HEIGHT, 0));
    return shape.curve(curveStepAfter).digits(1)(sizes);
  });
  const label = $derived(text.sizeChart(size, Math.max(...sizes)));
</script>

<span class="size" title={label}>
  <svg width={WIDTH} height={HEIGHT} role="img" aria-label={label}><path d={path} /></svg>
  {text.size(size)}
</span>

<style>
  .size {
    display: flex;
    flex: none;
    align-items: center;
    gap: 5px;
    color: var(--text-3);
    font-size: var(--text-xs);
    font-variant-numeric: tabular-nums;
    line-height: 18px;
  }

  svg {
    border-bottom: 1px solid var(--line-strong);
    fill: var(--accent);
    fill-opacity: 0.45;
  }
</style>
