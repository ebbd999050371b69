import { keyName, partitionLabel } from '../../../explain/format';
import { timelineText } from '../../../messages';
import { fitText, FONTS, textWidth } from '../../drawing/text';
import type { Lane, Model } from '../model/model';

export function laneName({ trace, keyed, operator }: Model, lane: Lane): string {
  if (lane.partition >= 0) return partitionLabel(trace, lane.partition);
  if (lane.key >= 0) return keyName(trace, lane.key);
  return keyed && operator.kind === 'broadcastProcess' ? timelineText.lane.broadcast : timelineText.lane.all;
}

/** Without a header of its own, a subtask has its number beside its lanes' names. */
export const indentOf = ({ axis, operator, lanes }: Model): number =>
  axis !== 'event' && (operator.parallelism > 1 || lanes.some(({ subtask }) => subtask < operator.firstSubtask))
    ? 24
    : 0;

/** The width of the column of lane names, and the most that a name may take of it. */
export function nameColumn(model: Model, width: number): { width: number; nameWidth: number } {
  const nameWidth = width < 500 && !model.operator.source ? 56 : 96;
  const widthOf = (lane: Lane): number => textWidth(fitText(laneName(model, lane), FONTS.name, nameWidth), FONTS.name);
  const widest = Math.max(0, ...model.lanes.slice(0, 200).map(widthOf));
  const least = model.lanesWithGutter.size > 0 ? 68 : 40;
  return {
    width: Math.ceil(Math.max(least, widest + 24 + indentOf(model) + (model.rowCount > 1 ? 40 : 0))),
    nameWidth: widest,
  };
}
