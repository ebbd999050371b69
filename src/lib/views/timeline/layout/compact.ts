import { timelineText } from '../../../messages';
import { countBelow, countUpTo, windowLifespans } from '../../../trace';
import { barRows, spansOf } from '../model/buckets';
import type { Track } from '../model/track';
import { layOutDensity } from './density';
import { middleOf, rectPath, type Canvas, type LaneBox, type Mark, type Shape } from './marks';
import { laneName } from './names';

const MOST_WINDOWS = 60;
const MOST_SPOTS = 60;
/** Marks nearer than this are drawn as one, so the cost follows the screen. */
const PITCH = 5;

/** Where a track has something by now, in pixels. */
function spotsOf({ frame, range, x }: Canvas, track: Track): number[] {
  const spots: number[] = [];
  const size = x.invert(PITCH) - x.invert(0);
  const [start, last] = track.range(range.from, range.to);
  for (let first = start; first < last;) {
    const end = countBelow(track.places, (Math.floor(track.places[first] / size) + 1) * size, first + 1, last);
    if (track.seen(first, end, frame.step) > 0) spots.push(x(track.places[first]));
    first = end;
  }
  return spots;
}

/** The windows that are still kept, and those that are gone. Overlapping ones share out the lane's height. */
function windowPaths(canvas: Canvas, { lane, body }: LaneBox): { kept: string; gone: string } {
  const { frame, model, range, left, right } = canvas;
  const paths = { kept: '', gone: '' };
  if (!model.drawsWindows) return paths;
  const { spans, starts, reach } = spansOf(model, lane.id);
  const [first, end] = [countBelow(reach, range.from), countUpTo(starts, range.to)];
  const { died } = windowLifespans(model.trace);
  const rows = Math.max(1, barRows(model));
  const pitch = (body.height - 2) / rows;
  const stride = Math.ceil((end - first) / MOST_WINDOWS);
  const x = (place: number): number => Math.max(left - 4, Math.min(right + 4, canvas.x(place)));
  for (let i = first; i < end; i += stride) {
    const { window, start, born, replacedAt, mergedAt, row, firing } = spans[i];
    if (born > frame.step || Math.min(replacedAt, mergedAt) <= frame.step) continue;
    const width = Math.max(1, x(spans[Math.min(end, i + stride) - 1].end) - x(start) - 1.5);
    const [y, height] = stride > 1 ? [0, body.height - 2] : [row * pitch, pitch - (rows > 1 ? 0.5 : 0)];
    paths[firing < 0 && died[window] > frame.step ? 'kept' : 'gone'] += rectPath(
      x(start),
      body.top + 1 + y,
      width,
      height,
    );
  }
  return paths;
}

/** A lane in outline: a few paths, however much it holds. */
export function layOutCompact(canvas: Canvas, box: LaneBox): void {
  const { lane, body, color } = box;
  const { sides, dropped, timers } = canvas.model.tracksOf(lane.id);
  const y = middleOf(body);
  const add = (name: string, kind: Shape['kind'], path: string, hue = color): void => {
    if (path) canvas.marks.shapes.push({ id: `c${lane.id} ${name}`, kind, path, color: hue });
  };
  const pathOf = (track: Track, shape: string): string =>
    spotsOf(canvas, track)
      .map((x) => `M${x} ${y}${shape}`)
      .join('');
  const { kept, gone } = windowPaths(canvas, box);
  add('gone', 'gone', gone);
  add('kept', 'kept', kept);
  add('timers', 'timers', pathOf(timers, 'm0 -4v8'), 'var(--timer)');
  const isCrowded = (track: Track): boolean => {
    const [first, end] = track.range(canvas.range.from, canvas.range.to);
    return end - first > MOST_SPOTS;
  };
  sides.forEach((track, side) => {
    if (isCrowded(track)) layOutDensity(canvas, `d${lane.id}.${side}`, track, body, color);
    else add(`records ${side}`, 'spots', pathOf(track, 'h0.01'));
  });
  add('dropped', 'timers', pathOf(dropped, 'm-3 -3l6 6m0 -6l-6 6'), 'var(--late)');
}

/** A compact lane as something to pick, by pointer or keyboard, which opens it. */
export function laneMark({ frame, model, left }: Canvas, { lane, body, color }: LaneBox): Mark {
  const records = model.records.of(lane.id);
  const seen = countUpTo(records, frame.step);
  const step = records[Math.max(0, seen - 1)] ?? frame.step;
  return {
    id: `l${lane.id}`,
    x: left,
    y: middleOf(body),
    color,
    selection: lane.key >= 0 ? { kind: 'key', key: lane.key } : { kind: 'record', step },
    step,
    selected: false,
    recent: false,
    describe: () => timelineText.lane.compact(laneName(model, lane), seen),
  };
}
