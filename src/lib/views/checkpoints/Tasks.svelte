<script lang="ts">
  import { formatDuration } from '../../explain';
  import { checkpointsText } from '../../messages';
  import type { CheckpointState, Frame } from '../../trace';
  import Inset from '../drawing/Inset.svelte';
  import { scaleOf } from '../drawing/scales';
  import type { Mark } from './rows';
  import { taskChart } from './task-rows';
  import { drawMark, drawSpan, TRACK_INSET, TRACK_OVERHANG } from './track';
  import Track from './Track.svelte';

  const MOST = 24;
  const MARKS: (Mark['kind'] & keyof typeof text.legend)[] = ['barrier', 'snapshot', 'ack', 'notify'];
  const text = checkpointsText.tasks;

  let { frame, checkpoint }: { frame: Frame; checkpoint: CheckpointState } = $props();
  const { instant, from, to, rows } = $derived(taskChart(frame, checkpoint));
  const shown = $derived(rows.length <= MOST ? rows : rows.toSorted((a, b) => +b.behind - +a.behind).slice(0, MOST));
  let width = $state(0);
  const scale = $derived(scaleOf({ from, to }, TRACK_INSET, width - TRACK_OVERHANG).clamp(true));
</script>

<div class="tasks">
  <span></span>
  <div class="axis" bind:offsetWidth={width}>
    <span>{text.trigger}</span>
    <span>{instant ? text.instant : text.after(formatDuration(to - from))}</span>
  </div>
  <span></span>
  {#each shown as { name, status, behind, spans, marks }, place (place)}
    <span class="name" title={name}>{name}</span>
    <Track {spans} {marks} {scale} />
    <span class="status" class:behind>{status}</span>
  {/each}
</div>
<p aria-hidden="true">
  {#each MARKS as kind (kind)}
    <span><Inset width={16} height={16} draw={(pen) => drawMark(pen, kind, { x: 8, y: 8 })} />{text.legend[kind]}</span>
  {/each}
  {#if rows.some(({ spans }) => spans.length > 1)}
    <span>
      <Inset width={20} height={16} draw={(pen) => drawSpan(pen, 'aligning', 0, 16, 8)} />{text.legend.aligning}
    </span>
  {/if}
</p>
{#if shown.length < rows.length}<p>{checkpointsText.more(rows.length - shown.length)}</p>{/if}

<style>
  .tasks {
    display: grid;
    align-items: center;
    column-gap: var(--space-2);
    font-size: var(--text-xs);
    grid-template-columns: fit-content(28%) minmax(0, 1fr) 86px;
    white-space: nowrap;
  }
  .axis {
    display: flex;
    justify-content: space-between;
    padding-right: 32px;
    overflow: hidden;
    color: var(--text-3);
    font-size: 10px;
    gap: var(--space-2);
  }
  .name {
    overflow: hidden;
    text-overflow: ellipsis;
  }
  .status {
    color: var(--text-3);
  }
  .behind {
    color: var(--warning);
    font-weight: 560;
  }
  p {
    display: flex;
    flex-wrap: wrap;
    margin: 0;
    color: var(--text-3);
    column-gap: 10px;
    font-size: 10px;
  }
  p > span {
    display: flex;
    align-items: center;
  }
</style>
