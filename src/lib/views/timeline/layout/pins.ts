import { timeIn } from '../../../explain/format';
import { timelineText } from '../../../messages';
import { timerState } from '../../../trace';
import { LabelRow } from '../../drawing/labels';
import { FONTS, textWidth } from '../../drawing/text';
import { ancestorOf, isRecent } from '../../shared/lineage';
import { layOutDensity } from './density';
import { middleOf, type Canvas, type LaneBox, type PinMark, type RecordMark } from './marks';

const HEAD = 6;

export function layOutPins(canvas: Canvas, box: LaneBox, records: RecordMark[]): void {
  const { frame, model, range, selection } = canvas;
  const { trace } = model;
  const track = model.tracksOf(box.lane.id).timers;
  const [first, end] = track.range(range.from, range.to);
  if (end - first > canvas.budget) return layOutDensity(canvas, `t${box.lane.id}`, track, box.pins, 'var(--timer)');

  // Of the timers that a key has had for one time, the newest stands for all.
  const newest = new Map<number, number>();
  for (let i = first; i < end; i++) if (track.steps[i] <= frame.step) newest.set(track.places[i], track.steps[i]);
  const pins = [...newest].map(([time, born]): PinMark & { time: string; born: number } => {
    const { timer, status, domain, endedAt } = timerState(frame, trace.columns.subject[born])!;
    const step = Math.max(born, endedAt);
    const name = timeIn(trace, time, domain);
    return {
      id: `t${timer}`,
      x: canvas.x(time),
      y: middleOf(box.pins),
      top: box.body.top + 2,
      color: box.color,
      status,
      born,
      time: name.replace(/^\S+-\d\d /, ''),
      label: null,
      selection: { kind: 'timer', timer },
      step,
      selected:
        (selection?.kind === 'timer' && selection.timer === timer) || canvas.isPicked(born) || canvas.isPicked(step),
      recent: isRecent(frame, step),
      describe: () => timelineText.timer.describe(name, timelineText.timer.status[status]),
    };
  });

  const row = new LabelRow(canvas.left, canvas.right, 2);
  for (const { x } of pins) row.block(x - HEAD, x + HEAD);
  for (const pin of pins.toSorted(
    (a, b) => Number(b.status === 'pending') - Number(a.status === 'pending') || b.step - a.step,
  )) {
    const width = textWidth(pin.time, FONTS.caption);
    const x = [pin.x + HEAD + 3, pin.x - HEAD - 3 - width].find((left) => row.claim(left, width));
    if (x !== undefined) pin.label = { x, y: pin.y, text: pin.time };
  }

  for (const pin of pins.filter(
    ({ recent, selected, status }) => recent || selected || (status === 'pending' && pins.length < 4),
  )) {
    const setter = ancestorOf(trace, pin.born, 'received');
    const record = records.find(({ step }) => step === setter);
    if (!record) continue;
    const path = `M${record.x} ${record.y}Q${pin.x} ${record.y} ${pin.x} ${pin.y}`;
    canvas.marks.shapes.push({ id: `s${pin.id}`, kind: 'sets', path, color: 'var(--timer)' });
  }
  canvas.marks.pins.push(...pins);
}
