<script lang="ts">
  import { untrack } from 'svelte';
  import { interfereText, workbenchText } from '../../messages';
  import { Button, Dialog, Field, Notice } from '../../ui';
  import type { Interference, Session } from '../session.svelte';
  import { trialOf } from './preview';
  import { codeAt, restorable } from './restart';
  import StateHandover from './StateHandover.svelte';

  const MOST_SUBTASKS = 16;

  let { session, onclose }: { session: Session; onclose: () => void } = $props();
  const text = interfereText.restartDialog;
  const id = $props.id();
  const frame = untrack(() => session.frame!);
  const available = restorable(frame);
  const original = untrack(() => session.sketch.code);

  let from = $state<keyof typeof available>(
    available.savepoint ? 'savepoint' : available.checkpoint ? 'checkpoint' : 'nothing',
  );
  let parallelism = $state<number | null>(null);
  let code = $state(untrack(() => codeAt(session.sketch, frame.at)));
  let editing = $state(untrack(() => code !== original));
  let skipState = $state(false);

  const restart: Interference = $derived({
    do: 'restart',
    from,
    ...(parallelism && { parallelism }),
    ...(editing && code !== original && { code }),
    ...(skipState && from !== 'nothing' ? { allowNonRestoredState: true } : {}),
  });
  const isSound = $derived(
    !parallelism || (Number.isInteger(parallelism) && parallelism > 0 && parallelism <= MOST_SUBTASKS),
  );

  function submit(event: Event) {
    event.preventDefault();
    session.interfere(restart);
    onclose();
  }
</script>

<Dialog title={text.title} description={text.about} width={editing ? 1100 : 560} {onclose}>
  <form {id} class:editing onsubmit={submit}>
    <div class="choices">
      <div class="pair">
        <Field label={text.from}>
          <select bind:value={from}>
            {#each Object.entries(text.sources) as [value, label] (value)}<option {value}>{label}</option>{/each}
          </select>
        </Field>
        <Field label={text.parallelism}>
          <input type="number" min="1" max={MOST_SUBTASKS} placeholder={text.unchanged} bind:value={parallelism} />
        </Field>
      </div>
      {#if from !== 'nothing' && !available[from]}<Notice tone="warning">{text.missing[from]}</Notice>{/if}
      <label><input type="checkbox" bind:checked={editing} /> {text.editCode}</label>
      {#if from !== 'nothing' && available[from]}
        <label><input type="checkbox" bind:checked={skipState} /> {text.allowNonRestored}</label>
        {#if isSound}
          <StateHandover trial={trialOf(session.sketch, { ...session.moment, ...restart })} skipsState={skipState} />
        {/if}
      {/if}
    </div>
    {#if editing}
      <textarea class="mono" aria-label={text.code} rows="20" wrap="off" spellcheck="false" bind:value={code}
      ></textarea>
    {/if}
  </form>
  {#snippet footer()}
    <Button onclick={onclose}>{workbenchText.cancel}</Button>
    <Button variant="primary" type="submit" form={id}>{text.submit}</Button>
  {/snippet}
</Dialog>

<style>
  form,
  .choices,
  .pair {
    display: grid;
    align-content: start;
    gap: var(--space-3);
    font-size: var(--text-md);
  }
  .pair {
    grid-template-columns: 1fr 1fr;
  }
  @media (min-width: 900px) {
    .editing {
      grid-template-columns: minmax(0, 5fr) minmax(0, 6fr);
    }
  }
</style>
