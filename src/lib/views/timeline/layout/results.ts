import { shortValue } from '../../../explain/format';
import { timelineText } from '../../../messages';
import type { Frame } from '../../../trace';
import { firstFitting, FONTS, textWidth } from '../../drawing/text';
import { firingsOf, outputsOf, type Span } from '../model/buckets';
import { brieflyIn, wordingsOf } from '../../shared/brief';

const MOST_FIRINGS = 6;
const MOST_OUTPUTS = 20;
/** Cut shorter than this, a result says nothing. */
const LEAST_WIDTH = 32;
const THEN = ' → ';

/** The last firings that a span shows, oldest first; those before a restart count, as their results did go out. */
export function firingsOfSpan({ trace, step }: Frame, span: Span): number[] {
  if (span.firing >= 0) return [span.firing];
  const firings: number[] = [];
  for (let at: Span | null = span; at && firings.length < MOST_FIRINGS; at = at.earlier) {
    firings.unshift(...firingsOf(trace, at.window, step).subarray(-MOST_FIRINGS));
  }
  return firings.slice(-MOST_FIRINGS);
}

function outputsSoFar({ trace, step }: Frame, firing: number): number[] {
  return outputsOf(trace, firing, MOST_OUTPUTS + 1).filter((emitted) => emitted <= step);
}

/** Empty while the function has yet to put out its first result. */
function wordingsOfFiring(frame: Frame, firing: number): string[] {
  const outputs = outputsSoFar(frame, firing);
  if (outputs.length === 0) return outputsOf(frame.trace, firing, 1).length > 0 ? [] : [timelineText.window.nothing];
  const each = outputs.slice(0, 4).map((emitted) => wordingsOf(frame.trace, emitted));
  if (outputs.length === 1) return each[0];
  const more = outputs.length > MOST_OUTPUTS ? '…' : timelineText.output.more(outputs.length - 1);
  const all =
    outputs.length > each.length
      ? []
      : [each.map((texts) => texts[0]).join(' | '), each.map((texts) => texts.at(-1)).join(' | ')];
  return [...all, `${each[0].at(-1)} ${more}`];
}

/** The results of some firings within so many pixels: all of them if they fit, else the latest. */
export function resultText(frame: Frame, firings: number[], width: number): string {
  const results = firings.map((firing) => wordingsOfFiring(frame, firing)).filter((wordings) => wordings.length > 0);
  if (results.length === 0 || width < 6) return '';
  if (results.length > 1) {
    const shortest = results.map((wordings) => wordings.at(-1)!);
    const chains = shortest.slice(1).map((_, skip) => (skip ? '…' + THEN : '') + shortest.slice(skip).join(THEN));
    const chain = firstFitting([results.map(([whole]) => whole).join(THEN), ...chains], FONTS.value, width);
    if (chain) return chain;
  }
  const latest = results.at(-1)!;
  return width < Math.min(LEAST_WIDTH, textWidth(latest.at(-1)!, FONTS.value))
    ? ''
    : brieflyIn(latest, FONTS.value, width);
}

export function resultsInFull(frame: Frame, firings: number[]): string[] {
  const valueOf = (emitted: number): string => shortValue(frame.trace.fact<'emitted'>(emitted).value, 80);
  return firings.map(
    (firing) => outputsSoFar(frame, firing).slice(0, 4).map(valueOf).join(' | ') || timelineText.window.nothing,
  );
}
