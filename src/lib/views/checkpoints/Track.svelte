<script lang="ts">
  import Inset from '../drawing/Inset.svelte';
  import type { Scale } from '../drawing/scales';
  import type { Mark, Span } from './rows';
  import { drawTrack, TRACK_HEIGHT } from './track';

  let {
    spans,
    marks,
    scale,
    faded = false,
  }: { spans: Span[]; marks: Mark[]; scale: Scale; faded?: boolean } = $props();
</script>

<div><Inset width="100%" height={TRACK_HEIGHT} draw={(pen) => drawTrack(pen, spans, marks, scale, faded)} /></div>

<style>
  div {
    height: 18px;
    contain: strict;
    background: linear-gradient(var(--line), var(--line)) center / 100% 1px no-repeat;
  }
</style>
