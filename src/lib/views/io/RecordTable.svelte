<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import Trash from '@lucide/svelte/icons/trash-2';
  import { tick } from 'svelte';
  import { ioText } from '../../messages';
  import { Button, IconButton } from '../../ui';
  import VirtualList from '../lists/VirtualList.svelte';
  import type { Drafts } from './drafts.svelte';
  import { fieldText, type FieldName, type InputEdits } from './edits';
  import type { Feed } from './feed';

  const FIELDS = ['at', 'partition', 'value'] as const;
  const text = ioText.input;

  let {
    feed,
    drafts,
    onaddrecord,
    onchangerecord,
    onremoverecord,
    onchangeinput,
  }: InputEdits & { feed: Feed; drafts: Drafts } = $props();
  const errorId = $props.id();
  const { name, records, input } = $derived(feed);
  const fault = $derived(drafts.firstFault(name));
  let refusal = $state<string | null>(null);
  let follow = $state(-1);
  let table: HTMLElement;

  function attempt(edit: () => void): void {
    refusal = null;
    try {
      edit();
    } catch (thrown) {
      refusal = (thrown as Error).message;
    }
  }

  async function focusRow(index: number): Promise<void> {
    follow = index;
    await tick();
    table.querySelector<HTMLElement>(index < 0 ? '.add' : `[aria-posinset="${index + 1}"] .value`)?.focus();
  }

  /** A new record starts as a copy of the last to arrive, a second later. */
  function add(): void {
    const last = records[feed.order.at(-1) ?? -1] ?? { at: 0, partition: 0, value: '' };
    const index = records.length;
    attempt(() => onaddrecord?.(name, { ...last, at: last.at + 1000 }));
    void focusRow(index);
  }

  function remove(index: number): void {
    const next = Math.min(index, records.length - 2);
    attempt(() => {
      onremoverecord?.(name, index);
      drafts.recordRemoved(name, index);
    });
    void focusRow(next);
  }

  function commit(index: number, field: FieldName): void {
    drafts.commit(name, index, field, (change) => onchangerecord?.(name, index, change));
  }

  function onkeydown(event: KeyboardEvent, index: number, field: FieldName): void {
    if (event.key === 'Enter') commit(index, field);
    else if (event.key === 'Escape') drafts.discard(name, index, field);
    else return;
    event.preventDefault();
  }
</script>

<div class="table" bind:this={table}>
  <div class="grid heading" aria-hidden="true">
    {#each FIELDS as field (field)}<span>{text.columns[field]}</span>{/each}
  </div>
  <VirtualList label={text.list(name)} count={records.length} rowHeight={28} {follow}>
    {#snippet row(index)}
      <div class="grid">
        {#each FIELDS as field (field)}
          {@const draft = drafts.find(name, index, field)}
          <input
            class={['mono', field]}
            aria-label={text.fieldLabel(text.columns[field], index + 1)}
            aria-invalid={Boolean(draft?.error)}
            aria-describedby={draft?.error ? errorId : undefined}
            inputmode={field === 'value' ? 'text' : 'decimal'}
            autocapitalize="off"
            autocomplete="off"
            spellcheck="false"
            value={draft?.text ?? fieldText(records[index], field)}
            oninput={(event) => drafts.type(name, index, field, event.currentTarget.value)}
            onblur={() => queueMicrotask(() => commit(index, field))}
            onkeydown={(event) => onkeydown(event, index, field)}
          />
        {/each}
        <IconButton size="sm" icon={Trash} label={text.remove(index + 1)} onclick={() => remove(index)} />
      </div>
    {/snippet}
  </VirtualList>
  {#if fault || refusal}
    <p id={errorId} role="alert">{fault ? text.fault(fault.index + 1, fault.error!) : refusal}</p>
  {/if}
  <footer>
    <Button class="add" size="sm" icon={Plus} onclick={add}>{text.add}</Button>
    {#each onchangeinput ? (['bounded', 'replayable'] as const) : [] as setting (setting)}
      <label title={text.settings[setting][1]}>
        <input
          type="checkbox"
          checked={input?.[setting] ?? true}
          onchange={({ currentTarget }) => attempt(() => onchangeinput?.(name, { [setting]: currentTarget.checked }))}
        />
        {text.settings[setting][0]}
      </label>
    {/each}
  </footer>
</div>

<style>
  .table {
    display: flex;
    min-height: 0;
    flex: 1;
    flex-direction: column;
  }
  .grid {
    display: grid;
    align-items: center;
    padding: 2px 2px 2px var(--space-2);
    gap: var(--space-1);
    grid-template-columns: 58px 48px minmax(0, 1fr) 24px;
  }
  .heading {
    padding-block: 0;
    color: var(--text-3);
    font-size: var(--text-xs);
    white-space: nowrap;
  }
  .grid input {
    min-width: 0;
    min-height: 24px;
    padding: 0 5px;
    border-radius: var(--radius-sm);
  }
  .grid [aria-invalid='true'] {
    border-color: var(--failure);
    background: var(--failure-soft);
  }
  p {
    margin: 0;
    padding: 2px var(--space-2);
    background: var(--failure-soft);
    color: var(--failure);
    font-size: var(--text-xs);
    overflow-wrap: anywhere;
  }
  footer,
  label {
    display: flex;
    align-items: center;
    white-space: nowrap;
  }
  footer {
    padding: 2px var(--space-2);
    border-top: 1px solid var(--line);
    gap: var(--space-2);
  }
</style>
