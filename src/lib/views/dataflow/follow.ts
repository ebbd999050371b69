import type { Frame } from '../../trace';
import { MOST_FACTS } from './hops';
import type { Cell, Layout } from './layout';

export interface Sight {
  left: number;
  top: number;
  width: number;
  height: number;
}

/** Where to scroll a picture that is larger than its pane; null while some of the present event can be seen. */
export function scrollToEvent(
  { trace, step, eventStart }: Frame,
  layout: Layout,
  sight: Sight,
): Pick<Sight, 'left' | 'top'> | null {
  const { scale } = layout;
  if (layout.width * scale <= sight.width && layout.height * scale <= sight.height) return null;
  const subtasks = new Set(trace.columns.subtask.subarray(Math.max(eventStart, step - MOST_FACTS), step + 1));
  const cells = [...subtasks].flatMap((subtask) => layout.cellOf(subtask) ?? []);
  const middleOf = ({ x, y, width, height }: Cell): number[] => [(x + width / 2) * scale, (y + height / 2) * scale];
  const isInSight = ([x, y]: number[]): boolean =>
    x > sight.left && x < sight.left + sight.width && y > sight.top && y < sight.top + sight.height;
  const middles = cells.map(middleOf);
  if (middles.length === 0 || middles.some(isInSight)) return null;
  const [x, y] = middles.at(-1)!;
  return { left: x - sight.width / 2, top: y - sight.height / 2 };
}
