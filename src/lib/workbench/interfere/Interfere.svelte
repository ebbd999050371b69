<script lang="ts">
  import Ban from '@lucide/svelte/icons/ban';
  import CircleStop from '@lucide/svelte/icons/circle-stop';
  import Ellipsis from '@lucide/svelte/icons/ellipsis';
  import Flag from '@lucide/svelte/icons/flag';
  import Plus from '@lucide/svelte/icons/plus';
  import RotateCw from '@lucide/svelte/icons/rotate-cw';
  import Save from '@lucide/svelte/icons/save';
  import ScanLine from '@lucide/svelte/icons/scan-line';
  import Zap from '@lucide/svelte/icons/zap';
  import { interfereText as text } from '../../messages';
  import { Button, Menu, toast, type Icon, type MenuItem } from '../../ui';
  import { phone } from '../phone';
  import type { Interference, Session } from '../session.svelte';
  import { handleKey } from '../transport/shortcuts';
  import AddedList from './AddedList.svelte';

  let { session }: { session: Session } = $props();
  let dialog = $state<'record' | 'restart' | null>(null);
  const disabled = $derived(!session.trace || session.stale);
  const onclose = () => (dialog = null);

  function ask(which: typeof dialog) {
    session.pause();
    if (!disabled) dialog = which;
  }

  function act(action: Interference) {
    if (disabled) return;
    const status = session.frame?.status;
    if (status === 'running' || (status === 'restarting' && action.do === 'cancel')) session.interfere(action);
    else toast(text.notRunning, 'warning');
  }

  const item = (
    icon: Icon,
    name: 'record' | 'checkpoint' | 'crash' | 'savepoint' | 'stop' | 'drain' | 'cancel' | 'restart' | 'survey',
    onselect: () => void,
  ): MenuItem => ({
    icon,
    label: text[name],
    hint: text[`${name}Hint`],
    onselect,
  });
  const common = [
    item(Plus, 'record', () => ask('record')),
    item(Flag, 'checkpoint', () => act({ do: 'checkpoint' })),
    { ...item(Zap, 'crash', () => act({ do: 'crash' })), danger: true },
  ];
  const rare = [
    item(Save, 'savepoint', () => act({ do: 'savepoint' })),
    item(CircleStop, 'stop', () => act({ do: 'savepoint', stop: true })),
    item(CircleStop, 'drain', () => act({ do: 'savepoint', stop: true, drain: true })),
    item(Ban, 'cancel', () => act({ do: 'cancel' })),
    item(RotateCw, 'restart', () => ask('restart')),
    item(ScanLine, 'survey', () => session.survey(true)),
  ];
  const commands = { 'Shift+A': common[0].onselect, 'Shift+C': common[1].onselect, 'Shift+X': common[2].onselect };
</script>

<svelte:window onkeydown={(event) => handleKey(event, commands)} />

<div role="group" aria-label={text.label}>
  <AddedList {session} />
  {#if phone.current}
    <Menu label={text.label} icon={Zap} iconOnly variant="default" items={[...common, ...rare]} {disabled} />
  {:else}
    {#each common as { icon, label, hint, danger, onselect } (label)}
      <Button size="sm" {icon} title={hint} variant={danger ? 'danger' : 'default'} {disabled} onclick={onselect}>
        {label}
      </Button>
    {/each}
    <Menu label={text.more} icon={Ellipsis} size="sm" iconOnly variant="default" items={rare} {disabled} />
  {/if}
</div>

{#if dialog === 'record'}
  {#await import('./RecordDialog.svelte') then { default: RecordDialog }}<RecordDialog {session} {onclose} />{/await}
{:else if dialog === 'restart'}
  {#await import('./RestartDialog.svelte') then { default: RestartDialog }}<RestartDialog {session} {onclose} />{/await}
{/if}

<style>
  div {
    display: flex;
    align-items: center;
    gap: var(--space-1);
  }
</style>
