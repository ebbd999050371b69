<script lang="ts">
  import { dataflowText } from '../../messages';
  import Inset from '../drawing/Inset.svelte';
  import { SAMPLES } from './draw/samples';

  let { editable }: { editable: boolean } = $props();
  const marks = Object.keys(dataflowText.legend) as (keyof typeof dataflowText.legend)[];
</script>

<ul>
  {#each marks as mark (mark)}
    <li><Inset width={24} height={20} draw={SAMPLES[mark]} />{dataflowText.legend[mark]}</li>
  {/each}
</ul>
{#if editable}<p>{dataflowText.editHint}</p>{/if}

<style>
  ul {
    display: grid;
    margin: 0;
    padding: 0;
    gap: 0 var(--space-3);
    grid-template-columns: repeat(auto-fill, minmax(230px, 1fr));
  }
  li {
    display: flex;
    align-items: center;
    gap: 6px;
  }
</style>
