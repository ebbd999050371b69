import { scaleLinear, type ScaleLinear } from 'd3-scale';

/** A stretch of an axis: times, steps or places in a queue. */
export interface Range {
  from: number;
  to: number;
}

/** From an axis to pixels. */
export type Scale = ScaleLinear<number, number>;

const inTenths = (from: number, to: number) => (share: number) => Math.round((from + (to - from) * share) * 10) / 10;

/** `first` is the pixel of the range's start. Pixels come in tenths, which keeps paths short. */
export function scaleOf({ from, to }: Range, first: number, last: number): Scale {
  return scaleLinear([from, to], [first, last]).interpolate(inTenths);
}

export function rangeOf(scale: Scale): Range {
  const [from, to] = scale.domain();
  return { from, to };
}
