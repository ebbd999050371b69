<script lang="ts">
  import { handoverText as text } from '../../messages/en/handover';
  import { runInSandbox } from '../../runner/sandbox';
  import type { Sketch } from '../../sketch/types';
  import { Notice } from '../../ui';
  import { previewOf, type Preview } from './preview';

  const TYPING_PAUSE_MS = 300;

  let { trial, skipsState }: { trial: Sketch; skipsState: boolean } = $props();
  let preview = $state.raw<Preview | null>(null);
  let busy = $state(true);
  const loses = $derived(
    preview?.rows.some(({ fate, unread }) => (fate !== 'restored' && fate !== 'finished') || unread.length > 0) ??
      false,
  );

  $effect(() => {
    const sketch = trial;
    const stop = new AbortController();
    busy = true;
    const timer = setTimeout(async () => {
      const result = await runInSandbox(sketch, { signal: stop.signal }).catch(() => null);
      if (stop.signal.aborted) return;
      preview = result && previewOf(sketch, result);
      busy = false;
    }, TYPING_PAUSE_MS);
    return () => {
      clearTimeout(timer);
      stop.abort();
    };
  });
</script>

<section aria-label={text.title} aria-busy={busy} class:stale={busy && preview}>
  {#if !preview}
    <p>{busy ? text.trying : text.unknown}</p>
  {:else}
    {#if preview.verdict === 'starts'}
      <Notice tone={loses ? 'warning' : 'ok'}>{loses ? text.startsWithLoss : text.starts}</Notice>
    {:else}
      <Notice tone="failure"><b>{text[preview.verdict]}</b> {preview.reason}</Notice>
    {/if}
    {#if preview.rows.length > 0}
      <table>
        <thead>
          <tr><th>{text.savedBy}</th><th>{text.holds}</th><th>{text.goesTo}</th></tr>
        </thead>
        <tbody>
          {#each preview.rows as row, place (place)}
            <tr>
              <td>{row.from}<small>{text.uid(row.uid)}</small></td>
              <td>{text.contents(row)}</td>
              <td class={row.fate}>
                {text.fate(row, skipsState)}
                {#if row.unread.length > 0 && preview.verdict === 'starts'}<div class="unread">
                    {text.unread(row)}
                  </div>{/if}
              </td>
            </tr>
          {/each}
        </tbody>
      </table>
    {/if}
  {/if}
</section>

<style>
  section {
    display: grid;
    gap: var(--space-2);
    align-content: start;
    min-width: 0;
    overflow-wrap: anywhere;
  }
  .stale {
    opacity: 0.6;
  }
  p {
    margin: 0;
  }
  table {
    width: 100%;
    border-collapse: collapse;
    table-layout: fixed;
    font-size: var(--text-sm);
  }
  th,
  td {
    padding: 4px var(--space-2) 4px 0;
    border-bottom: 1px solid var(--line);
    text-align: left;
    vertical-align: top;
  }
  small {
    display: block;
    color: var(--text-2);
    font-size: var(--text-xs);
  }
  .left-over,
  .other-kind,
  .other-windows,
  .unread,
  .regrouped {
    color: var(--failure);
    font-weight: 600;
  }
</style>
