<script lang="ts" module>
  import type { MarkKind } from './marks';

  const SHAPES: Record<MarkKind, { d: string; color: string }> = {
    fired: { d: 'm0-4.5 4 4.5-4 4.5-4-4.5z', color: 'var(--timer)' },
    dropped: { d: 'm-4.5-4h9l-4.5 8.5z', color: 'var(--late)' },
    checkpoint: { d: 'm-3-6h9l-2 3 2 3h-7v5h-2z', color: 'var(--checkpoint)' },
    crash: { d: 'm-5-3l2-2 3 3 3-3 2 2-3 3 3 3-2 2-3-3-3 3-2-2 3-3z', color: 'var(--failure)' },
  };
</script>

<script lang="ts">
  let { kind, x, y }: { kind: MarkKind; x: number; y: number } = $props();
</script>

<!-- Placed by its path: each transform would cost the browser a little at every redraw of the page. -->
<path
  data-mark={kind}
  d="M{x} {y}{SHAPES[kind].d}"
  fill={SHAPES[kind].color}
  stroke="var(--surface)"
  stroke-width="2"
  paint-order="stroke"
/>
