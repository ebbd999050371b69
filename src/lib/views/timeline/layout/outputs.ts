import { shortValue } from '../../../explain/format';
import { timelineText } from '../../../messages';
import { LabelRow } from '../../drawing/labels';
import { FONTS, textWidth } from '../../drawing/text';
import { isRecent } from '../../shared/lineage';
import type { Track } from '../model/track';
import { brieflyIn, wordingsOf } from '../../shared/brief';
import { layOutDensity } from './density';
import type { Canvas, LaneBox, OutputMark, Strip } from './marks';

const NEAR = 6;
/** The widths of a label's text. The newest output may cover its neighbours' labels to show more. */
const WIDTHS = { least: 44, usual: 90, newest: 190, most: 280 };

function layOutTrack(canvas: Canvas, id: string, track: Track, strip: Strip, color: string): void {
  const { frame, model, range, left, right } = canvas;
  const { trace } = model;
  const [first, end] = track.range(range.from, range.to);
  if (end - first > canvas.budget) return layOutDensity(canvas, id, track, { top: strip.top + 8, height: 14 }, color);

  const piles: { x: number; steps: number[] }[] = [];
  for (let i = first; i < end; i++) {
    const x = canvas.x(track.places[i]);
    if (piles.length === 0 || x - piles.at(-1)!.x > NEAR) piles.push({ x, steps: [] });
    if (track.steps[i] <= frame.step) piles.at(-1)!.steps.push(track.steps[i]);
  }
  const shown = piles
    .filter(({ steps }) => steps.length > 0)
    .map(({ x, steps }, index, all) => {
      const share = Math.min(x - (all[index - 1]?.x ?? -Infinity), (all[index + 1]?.x ?? Infinity) - x) - 5;
      return { x, steps, share, step: steps.find(canvas.isPicked) ?? Math.max(...steps) };
    })
    .sort((a, b) => b.step - a.step);

  const row = new LabelRow(left + 1, right, 3);
  shown.forEach(({ x, steps, share, step }, rank) => {
    const side = trace.sideOutputs[trace.columns.subject[step]] ?? null;
    const valueOf = (emitted: number): string => shortValue(trace.fact<'emitted'>(emitted).value, 120);
    const mark: OutputMark = {
      id: `o${steps[0]}`,
      x,
      y: strip.top + 20,
      color,
      label: null,
      selection: { kind: 'record', step },
      step,
      selected: canvas.isPicked(step),
      recent: isRecent(frame, step),
      describe: () => timelineText.output.describe(steps.slice(0, 5).map(valueOf), steps.length, side),
    };
    const room = row.roomAt(x);
    if (room) {
      const more = steps.length > 1 ? ` ${timelineText.output.more(steps.length - 1)}` : '';
      const wordings = wordingsOf(trace, step).map((text) => text + more);
      const shortest = textWidth(wordings.at(-1)!, FONTS.value);
      const fair = Math.max(share - 8, Math.min(shortest, rank === 0 ? WIDTHS.newest : WIDTHS.usual));
      const most = Math.min(WIDTHS.most, fair, room[1] - room[0] - 8);
      const named = side ? wordings.map((text) => `${side}: ${text}`) : [];
      const isWorthIt = most >= Math.min(WIDTHS.least, shortest);
      const text = isWorthIt ? brieflyIn([...named, ...wordings], FONTS.value, most) : '';
      const width = textWidth(text, FONTS.value) + 8;
      const labelX = text ? row.place(x, width) : null;
      if (labelX !== null) mark.label = { x: labelX, y: strip.top + 9, width, text };
    }
    canvas.marks.outputs.push(mark);
  });
}

export function layOutOutputs(canvas: Canvas, { lane, results, gutter, color }: LaneBox): void {
  const { outputs, sideOutputs } = canvas.model.tracksOf(lane.id);
  layOutTrack(canvas, `o${lane.id}`, outputs, results, color);
  layOutTrack(canvas, `a${lane.id}`, sideOutputs, { ...gutter, top: gutter.top + 1 }, color);
}
