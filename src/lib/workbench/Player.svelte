<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { Session } from './session.svelte';
  import type { PaneName } from './stage/arrange';
  import View from './stage/View.svelte';
  import Controls from './transport/Controls.svelte';
  import Readout from './transport/Readout.svelte';
  import Scrubber from './transport/Scrubber.svelte';
  import { cursorCommands, handleKey } from './transport/shortcuts';

  interface Props {
    session: Session;
    view: PaneName;
    extra?: object;
    /** Fills the title bar. */
    children: Snippet;
    /** Is shown in place of the view. */
    cover?: Snippet;
  }

  let { session, view, extra, children, cover }: Props = $props();
</script>

<!-- One view and the means to move through the run, with no way to change it. -->
<div
  class="player"
  role="presentation"
  data-running={session.running || !(session.trace || session.stale)}
  onkeydown={(event) => handleKey(event, cursorCommands(session))}
>
  <div class="bar title">{@render children()}</div>
  <div class="view" data-view={view}>
    {#if cover}{@render cover()}{:else}{#key view}<View name={view} {session} {extra} />{/key}{/if}
  </div>
  <div class="bar caption"><Readout cursor={session} /></div>
  <div class="bar controls"><Controls cursor={session} /><Scrubber cursor={session} /></div>
</div>

<style>
  .player {
    display: flex;
    flex: 1;
    flex-direction: column;
    min-width: 0;
    background: var(--surface);
  }
  .bar {
    display: flex;
    flex: none;
    align-items: center;
    gap: 0 var(--space-3);
    padding: var(--space-2) 14px;
  }
  .title {
    justify-content: space-between;
    border-bottom: 1px solid var(--line);
  }
  .view {
    position: relative;
    flex: 1 1 0;
    min-height: 0;
  }
  .caption {
    height: 52px;
    padding-block: var(--space-1) 0;
    border-top: 1px solid var(--line);
  }
  .controls {
    padding: 0 var(--space-2) var(--space-2);
  }
  @media (max-width: 520px) {
    .caption {
      height: 72px;
    }
    .controls {
      flex-wrap: wrap-reverse;
      justify-content: center;
    }
    .controls > :global([role='slider']) {
      flex-basis: 100%;
    }
  }
</style>
