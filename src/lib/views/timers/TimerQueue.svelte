<script lang="ts">
  import Inset from '../drawing/Inset.svelte';
  import { chipWidth, drawChip, solid, WATERMARK_LINE } from '../drawing/marks';
  import type { Pen } from '../drawing/pen';
  import { FONTS } from '../drawing/text';
  import { fade } from '../shared/motion';
  import { subtaskName, timeIn } from '../../explain/format';
  import { timersText as text } from '../../messages';
  import type { Trace } from '../../trace';
  import { Button } from '../../ui';
  import type { ViewProps } from '../props';
  import type { Queue, TimerRow } from './queues';
  import TimerLine from './TimerLine.svelte';
  import { slots } from '../shared/slots';

  interface Props extends Pick<ViewProps, 'selection' | 'onselect' | 'onseek'> {
    trace: Trace;
    queue: Queue;
    ms: number;
    onmore: () => void;
  }

  let { trace, queue, ms, onmore, ...picking }: Props = $props();
  /** Lines have a fixed height, so that they can glide to their places without being measured. */
  const LINE = 24;
  const { domain } = $derived(queue);
  const owner = $derived(subtaskName(trace, queue.subtask));
  /** Null stands for the hand. */
  const lines = $derived([...queue.behind, null, ...queue.ahead]);
  const place = slots<TimerRow | null>((row) => row?.timer);
  const hand = $derived(text.hand[domain](timeIn(trace, queue.now, domain)));

  /** The line is as the timeline draws it, and runs to the edge of any pane. */
  function drawHand(pen: Pen): void {
    const line = domain === 'event' ? WATERMARK_LINE : { stroke: 'var(--text-2)', lineWidth: 2 };
    pen.path('line', `M2 ${LINE / 2}h4000`, line);
    const flag = { x: 0.5, y: 4, width: chipWidth(hand, FONTS.flag) + 4, height: 16 };
    drawChip(pen, hand, flag, { ...solid(line.stroke), font: FONTS.flag });
  }
</script>

<div role="group" aria-label={text.queue(text.clocks[domain], owner)}>
  <p class="head">
    <strong>{text.clocks[domain]}</strong>
    <span class="owner">{owner}</span>
    <span>{queue.firedEarlier > 0 ? `${text.earlier(queue.firedEarlier)} · ` : ''}{text.waiting(queue.waiting)}</span>
  </p>
  <ol style:height="{lines.length * LINE}px">
    {#each place(lines, ms > 0) as { slot, item: row }, index (slot)}
      <li style:top="{index * LINE}px" transition:fade={{ duration: ms }}>
        {#if row}
          <TimerLine {trace} {row} {domain} now={queue.now} subtask={queue.subtask} {...picking} />
        {:else}
          <div role="img" aria-label={hand}><Inset width="100%" height={LINE} draw={drawHand} /></div>
        {/if}
      </li>
    {/each}
  </ol>
  {#if queue.missing}<p class="missing">{text.missing(timeIn(trace, queue.missing.time, domain))}</p>{/if}
  {#if queue.later > 0}<Button size="sm" variant="ghost" onclick={onmore}>{text.more(queue.later)}</Button>{/if}
</div>

<style>
  p {
    margin: 0;
    font-size: var(--text-sm);
  }

  .head {
    display: flex;
    gap: var(--space-2);
    margin-bottom: 2px;
    color: var(--text-3);
    white-space: nowrap;
  }

  strong {
    color: var(--text);
    font-weight: 620;
  }

  .owner {
    flex: 1;
    overflow: hidden;
    text-overflow: ellipsis;
  }

  li {
    position: absolute;
    inset-inline: 0;
    transition: top var(--ms) var(--ease);
  }

  ol {
    position: relative;
    margin: 0;
    padding: 0;
    list-style: none;
  }

  .missing {
    color: var(--late);
  }
</style>
