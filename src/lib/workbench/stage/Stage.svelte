<script lang="ts">
  import { workbenchText as text } from '../../messages';
  import { Empty } from '../../ui';
  import Splitter from '../../ui/Splitter.svelte';
  import type { Session } from '../session.svelte';
  import { arrange, type PaneName } from './arrange';
  import type { OpenViews } from './open-views.svelte';
  import RunStatus from './RunStatus.svelte';
  import ViewPane from './ViewPane.svelte';

  interface Props {
    session: Session;
    open: OpenViews;
    names: PaneName[];
    inOneRow: boolean;
    /** On a phone, gives the view a button that closes it. */
    onclose?: () => void;
  }

  let { session, open, names, inOneRow, onclose }: Props = $props();
  const rows = $derived.by(() => {
    const rows = arrange(names, open.suggested, open.visited ?? undefined);
    return inOneRow && names.length === 2 ? [{ ...rows[0], panes: rows.flatMap(({ panes }) => panes) }] : rows;
  });
</script>

<div class="stage" class:stale={session.stale && session.trace}>
  {#each rows as row, index (row.id)}
    {#if index > 0}<Splitter axis="y" label={text.resize(text.views[rows[index - 1].panes[0]].title)} />{/if}
    <div class="row" style:flex-grow={row.weight}>
      {#each row.panes as name, place (name)}
        {#if place > 0}<Splitter axis="x" label={text.resize(text.views[row.panes[place - 1]].title)} />{/if}
        <ViewPane {name} {session} {open} {onclose} />
      {/each}
    </div>
  {:else}
    <Empty title={text.noViews} hint={text.noViewsHint} />
  {/each}
  <RunStatus {session} />
</div>

<style>
  .stage {
    position: relative;
    display: flex;
    flex: 1 1 0;
    flex-direction: column;
    overflow-y: auto;
    min-height: 0;
  }
  .row {
    display: flex;
    flex: 1 1 0;
    min-height: 130px;
  }
  /* A pane left alone in its row must fill it, whatever share it was dragged to. */
  .row > :global(:only-child) {
    flex-grow: 1 !important;
  }
  .stale .row {
    filter: grayscale(0.9);
  }
</style>
