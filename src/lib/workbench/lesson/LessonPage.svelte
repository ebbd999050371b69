<script lang="ts">
  import RotateCcw from '@lucide/svelte/icons/rotate-ccw';
  import SquareArrowOutUpRight from '@lucide/svelte/icons/square-arrow-out-up-right';
  import Undo from '@lucide/svelte/icons/undo-2';
  import { untrack } from 'svelte';
  import { goto } from '$app/navigation';
  import { resolve } from '$app/paths';
  import type { Lesson, LessonSummary } from '../../course/types';
  import { courseText } from '../../messages';
  import { encodeLink } from '../../sketch/link';
  import { Button, toast } from '../../ui';
  import type { ViewName } from '../../views/props';
  import { leadTimeline } from '../../views/timeline/lead';
  import HeaderTools from '../HeaderTools.svelte';
  import { phone } from '../phone';
  import ShareButton from '../saving/ShareButton.svelte';
  import type { Opening } from '../session.svelte';
  import Workbench from '../Workbench.svelte';
  import LessonNav from './LessonNav.svelte';
  import LessonPane from './LessonPane.svelte';
  import { Study } from './study.svelte';

  interface Props {
    /** Fixed for the life of the component. */
    lesson: Lesson;
    /** The starter's run. */
    opening: Opening;
    previous: LessonSummary | null;
    next: LessonSummary | null;
  }

  let { lesson: shown, opening, previous, next }: Props = $props();
  const text = courseText.lesson;
  const study = new Study(
    untrack(() => shown),
    reveal,
  );
  leadTimeline(() => study.lead);
  const { desk } = study;
  const { session } = desk;
  untrack(() => session.prime(opening));
  const named = study.lesson.views as ViewName[];
  const views = named.includes('outside') ? named : [...named, 'output' as const];
  let workbench: Workbench;

  function reveal(view: ViewName | undefined) {
    if (view || phone.current) workbench.reveal(view ?? views[0]);
  }

  function reset() {
    desk.reset();
    toast(text.wasReset, 'info', { label: text.undo, run: () => desk.restoreEarlier() });
  }

  async function openInPlayground() {
    const fragment = await encodeLink({ sketch: session.sketch, moment: session.moment, name: shown.title });
    await goto(resolve(`/playground/#${fragment.slice(1)}`));
  }
</script>

<HeaderTools>
  <LessonNav lesson={shown} {previous} {next} />
  <Button variant="ghost" icon={SquareArrowOutUpRight} title={text.playgroundHint} onclick={openInPlayground}>
    <span class:visually-hidden={phone.current}>{text.playground}</span>
  </Button>
  <ShareButton {session} name={shown.title} />
</HeaderTools>

<Workbench {session} {views} bind:this={workbench}>
  {#snippet lesson()}
    <LessonPane {study} {next} />
    {#if desk.aside}
      <div class="aside" role="status" data-aside={desk.aside.name}>
        <span>{desk.hasStrayEdits ? text.stray : desk.aside.notice}</span>
        {#if desk.hasStrayEdits}<Button size="sm" onclick={() => desk.adopt()}>{text.adopt}</Button>{/if}
        <Button size="sm" icon={Undo} onclick={() => desk.showDraft()}>{text.back}</Button>
      </div>
    {/if}
  {/snippet}
  {#snippet codeActions()}
    {#if desk.aside && phone.current}
      <Button size="sm" icon={Undo} onclick={() => desk.showDraft()}>{text.back}</Button>
    {:else if !desk.aside || desk.aside.sharesCode}
      {#if desk.earlier}
        <Button size="sm" variant="ghost" icon={Undo} onclick={() => desk.restoreEarlier()}>{text.earlier}</Button>
      {/if}
      <Button
        size="sm"
        variant="ghost"
        icon={RotateCcw}
        title={text.resetHint}
        disabled={desk.isUntouched}
        onclick={reset}
      >
        {text.reset}
      </Button>
    {/if}
  {/snippet}
</Workbench>

<style>
  .aside {
    display: flex;
    flex: none;
    gap: var(--space-2);
    align-items: center;
    padding: 5px var(--space-2) 5px var(--space-4);
    border-top: 1px solid var(--line);
    background: var(--checkpoint-soft);
    font-size: var(--text-sm);
    font-weight: 520;
    line-height: 1.3;
  }

  .aside span {
    flex: 1;
  }
</style>
