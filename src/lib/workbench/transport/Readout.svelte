<script lang="ts">
  import Island from '../../ui/Island.svelte';
  import type { Cursor } from '../cursor.svelte';
  import Caption from './Caption.svelte';
  import Clock from './Clock.svelte';

  /** The clock and the caption. They take the height that their parent gives them. */
  let { cursor }: { cursor: Cursor } = $props();
</script>

<div class="readout">
  <Island>
    <div class="line"><Clock frame={cursor.frame} /><svelte:boundary><Caption {cursor} /></svelte:boundary></div>
  </Island>
</div>

<style>
  .readout {
    position: relative;
    flex: 1;
    align-self: stretch;
  }
  .line {
    display: flex;
    height: 100%;
    align-items: center;
    gap: var(--space-2);
  }
</style>
