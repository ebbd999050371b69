<script lang="ts">
  import { untrack } from 'svelte';
  import { codeText } from '../../messages';
  import { setLaunch } from '../../sketch/edit';
  import { isZone } from '../../sketch/zone';
  import { Button, Field } from '../../ui';
  import type { Session } from '../session.svelte';
  import { readArguments, writeArguments } from './arguments';

  let { session, ondone }: { session: Session; ondone: () => void } = $props();
  const text = codeText.launch;
  const id = $props.id();
  const before = untrack(() => session.sketch);
  let line = $state(writeArguments(before.args ?? []));
  let zone = $state(before.zone ?? '');
  let seconds = $state(before.until === undefined ? null : before.until / 1000);
  let errors = $state<{ args?: string; zone?: string }>({});

  function submit(event: Event) {
    event.preventDefault();
    const args = readArguments(line);
    const named = zone.trim() || undefined;
    errors = { args: args ? undefined : text.openQuote, zone: !named || isZone(named) ? undefined : text.badZone };
    if (!args || errors.zone) return;
    const until = seconds === null ? undefined : Math.round(seconds * 1000);
    if (until !== before.until) session.goTo('end');
    session.edit(setLaunch({ ...session.sketch, until }, { args: args.length > 0 ? args : undefined, zone: named }));
    ondone();
  }
</script>

<form onsubmit={submit}>
  <Field label={text.args} hint={text.argsHint} error={errors.args}>
    <input class="mono" spellcheck="false" autocapitalize="off" placeholder={text.argsExample} bind:value={line} />
  </Field>
  <Field label={text.zone} hint={text.zoneHint} error={errors.zone}>
    <input list={id} spellcheck="false" placeholder="UTC" bind:value={zone} />
  </Field>
  <datalist {id}>
    {#each Intl.supportedValuesOf('timeZone') as name (name)}<option value={name}></option>{/each}
  </datalist>
  <Field label={text.until} hint={text.untilHint}>
    <input type="number" min="0" max="1000000000" step="any" bind:value={seconds} />
  </Field>
  <Button type="submit" variant="primary">{text.apply}</Button>
</form>

<style>
  form {
    display: grid;
    gap: var(--space-3);
    width: 300px;
    padding: var(--space-2);
    white-space: normal;
  }
</style>
