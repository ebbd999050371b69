<script lang="ts">
  import { followFonts } from './fonts.svelte';
  import { figuresOf, type Pen } from './pen';
  import { holding, show } from './show';

  /** A small drawing among the page's elements, where a canvas would not be worth its cost. */
  let { draw, width, height }: { draw: (pen: Pen) => void; width: number | string; height: number } = $props();
  const figures = $derived.by(() => {
    followFonts();
    return figuresOf(draw);
  });
</script>

<svg {width} {height} aria-hidden="true" {@attach show(figures)} {@attach holding(() => figures)}></svg>

<style>
  svg {
    display: block;
    flex: none;
  }
</style>
