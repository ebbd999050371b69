<script lang="ts">
  import Settings from '@lucide/svelte/icons/sliders-horizontal';
  import { codeText as text } from '../../messages';
  import { LANGUAGES } from '../../sketch/types';
  import { Popover, Segmented } from '../../ui';
  import type { Session } from '../session.svelte';
  import { languageOf, withLanguage } from './language';
  import LaunchForm from './LaunchForm.svelte';

  let { session }: { session: Session } = $props();
  const language = $derived(languageOf(session.sketch));
  const options = LANGUAGES.map((value) => ({ value, label: text.languages[value] }));
</script>

{#if language === 'java'}
  <Popover size="sm" variant="ghost" icon={Settings} label={text.launch.button(session.sketch.args?.length ?? 0)}>
    {#snippet children(close)}<LaunchForm {session} ondone={close} />{/snippet}
  </Popover>
{/if}
<Segmented
  size="sm"
  label={text.language}
  {options}
  value={language}
  onchange={(next) => next !== language && session.edit(withLanguage(session.sketch, next))}
/>
