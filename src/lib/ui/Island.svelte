<!--
  Fills its nearest positioned ancestor. What changes inside is laid out alone, and not with the whole page,
  which a flex or grid item cannot be. It also traps what has a fixed position, so it is not for the editor.
-->
<script lang="ts">
  import type { Snippet } from 'svelte';

  let { children }: { children: Snippet } = $props();
</script>

<div>{@render children()}</div>

<style>
  div {
    position: absolute;
    inset: 0;
    contain: size layout style;
  }
</style>
