<script lang="ts">
  import Terminal from '@lucide/svelte/icons/terminal';
  import { clip, clockAt, formatCount } from '../../explain';
  import { ioText } from '../../messages';
  import { countBelow, countUpTo, repeatedOutputs, type Fact } from '../../trace';
  import { Button, Empty } from '../../ui';
  import { keyClass } from '../../ui/colors';
  import { followFonts } from '../drawing/fonts.svelte';
  import { FONTS, textWidth } from '../drawing/text';
  import Divider from '../lists/Divider.svelte';
  import { JOB_CHANGES, type JobChange } from '../lists/job-change';
  import Tag from '../lists/Tag.svelte';
  import { timeWidth } from '../lists/time-width';
  import VirtualList from '../lists/VirtualList.svelte';
  import type { ViewProps } from '../props';

  type Line = Fact<'printed' | 'logged'>;

  const text = ioText.output;

  let { frame, hidesFuture, previousStep, selection, onselect, onseek }: ViewProps = $props();
  const trace = $derived(frame.trace);
  // The first start is no news.
  const rows = $derived(frame.stepsOf('printed', 'logged', ...JOB_CHANGES).subarray(1));
  const printed = $derived(frame.stepsOf('printed').length);
  const repeats = $derived(repeatedOutputs(trace, 'printed'));
  const repeatSteps = $derived([...repeats.keys()]);
  const repeated = $derived(countUpTo(repeatSteps, frame.step));
  const quiet = $derived(frame.stepsOf('printed', 'logged', 'failed', 'restart-refused').length === 0);
  const firstLine = $derived(trace.stepsOf('printed', 'logged').at(0));
  const picked = $derived(
    selection?.kind === 'output' && rows[countBelow(rows, selection.step)] === selection.step ? selection.step : null,
  );
  /** Rows are all of one height, which lets most of the run's first lines wrap in full. */
  const usualWidth = $derived.by(() => {
    followFonts();
    const widths = Array.from(trace.stepsOf('printed').subarray(0, 40), (step) =>
      textWidth(trace.fact<'printed'>(step).text.slice(0, 400), FONTS.row),
    );
    return widths.sort((a, b) => a - b)[Math.floor(widths.length * 0.75)] ?? 0;
  });
  const timeColumn = $derived(timeWidth(trace) + 1);
  let width = $state(0);
  const lines = $derived(
    Math.max(
      1,
      Math.min(3, Math.ceil(usualWidth / Math.max(100, width - 30 - timeColumn * textWidth('0', FONTS.aside)))),
    ),
  );
  const hint = $derived.by(() => {
    if (firstLine !== undefined) return text.firstComesAt(clockAt(trace, trace.timeAt(firstLine)));
    if (frame.operators.some(({ kind }) => kind === 'print')) return text.nothingEver;
    return frame.operators.some(({ kind }) => kind === 'sink') ? text.writesOutside : text.noPrint;
  });

  /** A print sink has no key of its own, so a line takes that of the nearest fact behind it. */
  function keyBehind(step: number): number {
    const { key, cause } = trace.columns;
    for (let hops = 0; step >= 0 && hops < 8; hops++, step = cause[step]) if (key[step] >= 0) return key[step];
    return -1;
  }

  const isTagged = ({ kind, step }: Line): boolean => kind === 'logged' || repeats.has(step);
  const classesOf = (line: Line) => [
    'line mono',
    line.kind === 'printed' ? keyClass(keyBehind(line.step)) : 'logged',
    { newest: line.step >= frame.eventStart, flexible: lines > 1 || isTagged(line) },
  ];
  const pick = (step: number): void => onselect(trace.kindAt(step) === 'printed' ? { kind: 'output', step } : null);
</script>

{#snippet tag({ kind, step }: Line)}
  {#if kind === 'logged'}
    <Tag tone="plain" text={text.logged} />
  {:else}
    <Tag tone="warning" text={text.repeat} hint={text.repeatHint(clockAt(trace, trace.timeAt(repeats.get(step)!)))} />
  {/if}
{/snippet}

{#if quiet}
  <Empty
    icon={Terminal}
    title={firstLine === undefined && !hidesFuture ? text.none : text.noneYet}
    hint={hidesFuture ? undefined : hint}
  >
    {#if firstLine !== undefined && !hidesFuture}<Button size="sm" onclick={() => onseek(firstLine)}>
        {text.goToFirst}
      </Button>{/if}
  </Empty>
{:else}
  <div class="output" bind:offsetWidth={width} style:--time-width={timeColumn} style:--lines={lines}>
    <VirtualList
      label={text.list}
      count={rows.length}
      rowHeight={lines * 15 + 7}
      follow={picked === null || frame.step !== previousStep ? rows.length - 1 : countBelow(rows, picked)}
      isPicked={(index) => rows[index] === picked}
      onpick={(index) => pick(rows[index])}
      onopen={(index) => onseek(rows[index])}
    >
      {#snippet row(index)}
        {@const fact = trace.fact(rows[index]) as Line | JobChange}
        {#if fact.kind === 'printed' || fact.kind === 'logged'}
          <div class={classesOf(fact)}>
            <span class="text" title={clip(fact.text, 1000)}>
              {clip(fact.text, 300)}
            </span>{#if isTagged(fact)}{@render tag(fact)}{/if}<span class="time">
              {clockAt(trace, fact.at).padStart(timeColumn)}
            </span>
          </div>
        {:else}
          <Divider {trace} {fact} />
        {/if}
      {/snippet}
    </VirtualList>
    <footer>
      <span>{text.summary(printed, formatCount(printed), repeated)}</span>
      {#if picked !== null && picked !== frame.step}
        <Button size="sm" variant="ghost" onclick={() => onseek(picked)}>{text.goToLine}</Button>
      {/if}
    </footer>
  </div>
{/if}

<style>
  .output {
    display: flex;
    height: 100%;
    flex-direction: column;
    font-size: var(--text-sm);
  }
  /* A plain line of text is laid out in half the time of a flex box, so only a row that needs to is one. */
  .line {
    height: 100%;
    padding: 0 var(--space-2);
    border-left: 3px solid var(--key, transparent);
    line-height: 22px;
    white-space: pre;
  }
  .flexible {
    display: flex;
    align-items: center;
  }
  .newest {
    background: var(--accent-soft);
  }
  .newest .text {
    font-weight: 600;
  }
  .logged {
    color: var(--text-2);
  }
  .text {
    display: inline-block;
    width: calc(100% - var(--time-width) * 1ch);
    overflow: clip;
    text-overflow: ellipsis;
    vertical-align: top;
  }
  .flexible .text {
    display: -webkit-box;
    flex: 1;
    overflow: hidden;
    -webkit-box-orient: vertical;
    -webkit-line-clamp: var(--lines);
    line-clamp: var(--lines);
    line-height: 15px;
    white-space: pre-wrap;
    word-break: break-all;
  }
  .time,
  footer {
    color: var(--text-3);
    font-size: var(--text-xs);
    line-height: 1;
  }
  footer {
    display: flex;
    height: 25px;
    flex: none;
    align-items: center;
    justify-content: space-between;
    padding-left: var(--space-2);
    border-top: 1px solid var(--line);
    white-space: nowrap;
  }
</style>
