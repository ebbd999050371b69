<script lang="ts">
  import { workbenchText as text } from '../../messages';
  import { Button, Empty } from '../../ui';
  import type { Session } from '../session.svelte';
  import type { PaneName } from './arrange';
  import { VIEW_LOADERS } from './panes';

  interface Props {
    name: PaneName;
    session: Session;
    /** More props for the view itself. */
    extra?: object;
  }

  let { name, session, extra }: Props = $props();
  const loading = $derived(VIEW_LOADERS[name]());
  let recover: (() => void) | undefined;

  // A view that failed on one run gets another chance with the next.
  $effect(() => {
    if (session.trace) recover?.();
    recover = undefined;
  });
</script>

{#snippet broken(error: unknown, retry: () => void)}
  <Empty title={text.viewFailed} hint={String(error)}><Button size="sm" onclick={retry}>{text.retry}</Button></Empty>
{/snippet}

{#await loading then { default: Picture }}
  <svelte:boundary
    failed={broken}
    onerror={(error, reset) => {
      recover = reset;
      console.error(error);
    }}
  >
    {#if session.frame}
      <Picture
        frame={session.frame}
        previousStep={session.previousStep}
        duration={session.duration}
        selection={session.selection}
        onselect={(selection) => (session.selection = session.picked = selection)}
        onseek={(step) => session.seek(step)}
        {...{ hidesFuture: session.hidesFuture }}
        {...name === 'input' ? { inputs: session.sketch.inputs } : {}}
        {...extra}
      />
    {:else if session.problem}
      <Empty title={text.noRun} hint={text.noRunHint} />
    {/if}
  </svelte:boundary>
{:catch error}
  {@render broken(error, () => location.reload())}
{/await}
