import { countUpTo } from '../../../trace';
import { keyColor } from '../../shared/key-color';
import { barRows } from '../model/buckets';
import type { Model } from '../model/model';
import { HEADER, LANE_GAP, laneHeight, openLanes, RECORD_ROW, type Budget } from './budget';
import type { LaneBox, Strip } from './marks';

/** A bucket this tall has room for a line of text above its records. */
const CAPTIONED_BUCKET = 46;
const CAPTION = 15;
const NO_STRIPS = { results: 0, tail: 0, bars: 0, pins: 0, gutter: 0 };

export interface Group extends Strip {
  subtask: number;
  isSilent: boolean;
  /** A subtask of an earlier job, with the keys that the present one has not met. */
  isEarlier: boolean;
}

/** Where all lanes and subtasks stand, top to bottom. */
export class LaneStack {
  readonly groups: Group[] = [];
  readonly height: number;
  private readonly tops: number[] = [];
  private readonly placeOfLane: number[] = [];
  private readonly open: Set<number>;

  constructor(
    private readonly model: Model,
    private readonly budget: Budget,
    open = openLanes(model, budget, []),
  ) {
    const { lanes, operator } = model;
    const { header, compact } = budget;
    const full = laneHeight(budget.strips);
    this.open = new Set(open);
    let top = header > 0 ? 0 : HEADER;
    for (const subtask of budget.subtasks) {
      const [groupTop, first] = [top, this.tops.length];
      top += header;
      while (lanes[this.tops.length]?.subtask === subtask) {
        const { id } = lanes[this.tops.length];
        this.placeOfLane[id] = this.tops.push(top) - 1;
        top += this.open.has(id) ? full + (model.lanesWithGutter.has(id) ? budget.strips.gutter : 0) : compact;
      }
      const isSilent = first === this.tops.length;
      if (isSilent) top += budget.silent;
      const isEarlier = subtask < operator.firstSubtask;
      this.groups.push({ subtask, top: groupTop, height: top - groupTop, isSilent, isEarlier });
    }
    this.height = top;
  }

  between(from: number, to: number): LaneBox[] {
    const first = Math.max(0, countUpTo(this.tops, from) - 1);
    return Array.from({ length: countUpTo(this.tops, to) - first }, (_, index) => this.boxAt(first + index));
  }

  boxOf(lane: number): LaneBox | null {
    return this.placeOfLane[lane] === undefined ? null : this.boxAt(this.placeOfLane[lane]);
  }

  private boxAt(place: number): LaneBox {
    const { model } = this;
    const lane = model.lanes[place];
    const top = this.tops[place];
    const isCompact = !this.open.has(lane.id);
    let y = top + (isCompact ? 0 : 2);
    const next = (height: number): Strip => ({ top: (y += height) - height, height });
    const {
      results,
      body,
      tail,
      bars,
      pins,
      gutter: gutterHeight,
    } = isCompact ? { ...NO_STRIPS, body: this.budget.compact } : this.budget.strips;
    const strips = { results: next(results), body: next(body), tail: next(tail), bars: next(bars), pins: next(pins) };
    const gutter = next(model.lanesWithGutter.has(lane.id) ? gutterHeight : 0);
    const inset = hasCaption(model, strips.body) ? CAPTION : 0;
    const height = (body - inset) / model.rowCount;
    const sides = Array.from({ length: model.rowCount }, (_, side) => ({
      top: strips.body.top + inset + side * height,
      height,
    }));
    return {
      lane,
      color: keyColor(model.trace, lane.key),
      top,
      height: isCompact ? body : y + LANE_GAP - 2 - top,
      isCompact,
      ...strips,
      gutter,
      sides,
    };
  }
}

export function hasCaption(model: Model, body: Strip): boolean {
  return (
    model.drawsWindows && barRows(model) === 0 && body.height >= CAPTIONED_BUCKET + (model.rowCount - 1) * RECORD_ROW
  );
}
