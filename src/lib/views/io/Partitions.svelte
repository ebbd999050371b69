<script lang="ts">
  import { formatCount } from '../../explain';
  import { ioText } from '../../messages';
  import type { Frame } from '../../trace';
  import { inputLook } from '../lists/record-look';
  import Tape, { type TapeCell } from '../lists/Tape.svelte';
  import type { Feed, RecordStatus } from './feed';

  const LOOKS: Record<RecordStatus, TapeCell['status']> = {
    upcoming: 'upcoming',
    waiting: 'waiting',
    rewound: 'waiting',
    read: 'read',
    replayed: 'again',
    lost: 'lost',
    dropped: 'dropped',
    'set-aside': 'dropped',
  };

  interface Props {
    frame: Frame;
    feed: Feed;
    positions: number[];
    duration: number;
    /** How many partitions there is room for. Those nearest to `focus` are shown. */
    room: number;
    focus: number;
  }

  let { frame, feed, positions, duration, room, focus }: Props = $props();
  const count = $derived(Math.min(room, feed.partitions.length));
  const first = $derived(Math.min(feed.partitions.length - count, Math.floor(focus / count) * count));

  function cellAt(record: number): TapeCell {
    const { status } = feed.stateOf(frame, positions, record);
    return { status: LOOKS[status], ...inputLook(feed.trace, feed.records[record].value, feed.firstRead(record)) };
  }
</script>

<div class="partitions" class:named={feed.partitions.length > 1}>
  {#each { length: count }, place}
    {@const partition = first + place}
    {@const records = feed.partitions[partition]}
    <div class="partition">
      {#if feed.partitions.length > 1}<span class="name">{feed.labelOf(partition)}</span>{/if}
      <Tape
        count={records.length}
        head={positions[partition]}
        cellAt={(offset) => cellAt(records[offset])}
        {duration}
      />
      <span>{ioText.input.position(formatCount(positions[partition]), formatCount(records.length))}</span>
    </div>
  {/each}
  {#if count < feed.partitions.length}<span class="more">
      {ioText.input.morePartitions(feed.partitions.length - count)}
    </span>{/if}
</div>

<style>
  .partitions {
    display: grid;
    flex: none;
    column-gap: 6px;
    grid-template-columns: minmax(0, 1fr) auto;
    padding: 0 var(--space-2) 2px;
    border-bottom: 1px solid var(--line);
    color: var(--text-3);
    font-size: var(--text-xs);
    font-variant-numeric: tabular-nums;
    white-space: nowrap;
  }
  .named {
    grid-template-columns: fit-content(35%) minmax(0, 1fr) auto;
  }
  /* The tapes of all partitions begin in one column, however long their names are. */
  .partition {
    display: grid;
    align-items: center;
    grid-column: 1 / -1;
    grid-template-columns: subgrid;
  }
  .name {
    overflow: hidden;
    text-overflow: ellipsis;
  }
  .more {
    grid-column: 1 / -1;
  }
</style>
