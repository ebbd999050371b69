<script lang="ts">
  import { hasOwnKeys, timeIn } from '../../explain/format';
  import { timerLifespans, type TimeDomain, type Trace } from '../../trace';
  import Inset from '../drawing/Inset.svelte';
  import { drawTimer, type TimerStatus } from '../drawing/marks';
  import type { ViewProps } from '../props';
  import KeyChip from '../shared/KeyChip.svelte';
  import { relatedTo } from '../shared/lineage';
  import { withoutSharedDate } from './dates';
  import type { TimerRow } from './queues';

  interface Props extends Pick<ViewProps, 'selection' | 'onselect' | 'onseek'> {
    trace: Trace;
    row: TimerRow;
    subtask: number;
    domain: TimeDomain;
    /** Where the queue's clock stands. */
    now: number;
  }

  let { trace, row, subtask, domain, now, selection, onselect, onseek }: Props = $props();
  const selected = $derived(selection?.kind === 'timer' && selection.timer === row.timer);
  const status = $derived(row.isPending ? 'pending' : (row.status as TimerStatus));
  const related = $derived.by(() => {
    if (selection?.kind === 'window') return selection.window === row.window;
    if (selection?.kind === 'key') return selection.key === row.key;
    return [row.step, timerLifespans(trace).born[row.timer]].some(relatedTo(trace, selection));
  });
</script>

<button
  type="button"
  class={[row.status, { waits: row.isPending, recent: row.recent, related }]}
  aria-pressed={selected}
  onclick={() => onselect(selected ? null : { kind: 'timer', timer: row.timer })}
  ondblclick={() => onseek(row.step)}
>
  <Inset width={14} height={14} draw={(pen) => drawTimer(pen, { x: 7, y: 7 }, status)} />
  <span class="time">{withoutSharedDate(timeIn(trace, row.time, domain), timeIn(trace, now, domain))}</span>
  {#if hasOwnKeys(trace, subtask)}<KeyChip {trace} key={row.key} />{/if}
  <span class="purpose" title={row.purpose}>{row.purpose}</span>
  <span class="note" title={row.note}>{row.note}</span>
</button>

<style>
  button {
    display: flex;
    align-items: center;
    gap: 7px;
    width: 100%;
    min-height: 24px;
    padding: 0 6px;
    border: 0;
    border-radius: var(--radius-sm);
    background: none;
    color: var(--text-3);
    font-size: var(--text-sm);
    text-align: left;
    white-space: nowrap;
    transition: background var(--ms);
  }

  button:hover {
    background: var(--surface-2);
  }

  .recent {
    background: var(--changed);
  }

  .related,
  [aria-pressed='true'] {
    box-shadow: inset 0 0 0 1.5px var(--selection);
  }

  .time {
    flex: none;
    min-width: 4ch;
    font-variant-numeric: tabular-nums;
    font-weight: 600;
  }

  .waits .time {
    color: var(--text);
  }

  .deleted .time,
  .discarded .time {
    text-decoration: line-through;
  }

  .purpose {
    flex: 1;
    overflow: hidden;
    text-overflow: ellipsis;
  }

  .note {
    overflow: hidden;
    text-overflow: ellipsis;
  }

  .recent .note,
  .due .note {
    color: var(--timer);
    font-weight: 600;
  }

  .restored .note {
    color: var(--checkpoint);
  }
</style>
