<script lang="ts">
  import { figuresOf } from '../../views/drawing/pen';
  import { show } from '../../views/drawing/show';
  import { drawMark, type MarkKind } from './marks';

  /** With a `count` above 1 it stands for a group. */
  let { kind, x, y, count = 1 }: { kind: MarkKind; x: number; y: number; count?: number } = $props();
</script>

<g data-mark={kind} {@attach show(figuresOf((pen) => drawMark(pen, kind, { x, y }, count)))}></g>
