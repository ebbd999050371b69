import { Frame } from '../../trace';
import { factsBetween, hopsOf, MOST_FACTS } from './hops';
import type { Layout } from './layout';
import { trafficAt, type Token } from './traffic';

/** A token's way between two steps. Times run from 0 at the earlier step to 1 at the later. */
export interface Motion {
  token: Token;
  /** Null where it is not on its wire at that step. */
  from: number | null;
  to: number | null;
  start: number;
  end: number;
}

/** Null for a jump, which has no way worth showing. */
export function motionsBetween(layout: Layout, earlier: number, later: number): Motion[] | null {
  const { trace } = layout;
  if (earlier === later || later > trace.lastStep || later - earlier > MOST_FACTS) return null;
  const [before, after] = [earlier, later].map(
    (step) => new Map(trafficAt(new Frame(trace, step), layout).tokens.map((token) => [token.step, token])),
  );
  const hops = hopsOf(layout, factsBetween(trace, earlier + 1, later));
  const stages = Math.max(0, ...hops.map(({ depth }) => depth)) + 1;
  const motions = new Map<number, Motion>();
  const add = (token: Token, start: number, end: number): void => {
    const [from, to] = [before, after].map((tokens) => tokens.get(token.step)?.distance ?? null);
    motions.set(token.step, { token, from, to, start, end });
  };
  for (const token of after.values()) add(token, 0, 1);
  for (const { step, look, wire, depth } of hops) {
    const passing = {
      step,
      look,
      wire,
      distance: 0,
      wide: true,
      working: false,
      saved: false,
      isAfter: false,
      isStale: false,
    };
    add(after.get(step) ?? before.get(step) ?? passing, depth / stages, (depth + 1) / stages);
  }
  return [...motions.values()];
}

/** The tokens at a time between 0 and 1. */
export function tokensDuring(motions: Motion[], time: number): Token[] {
  return motions.flatMap(({ token, from, to, start, end }) => {
    if ((time < start && from === null) || (time >= end && to === null)) return [];
    const share = Math.max(0, Math.min(1, (time - start) / (end - start)));
    const [first, last] = [from ?? 0, to ?? token.wire.route.length];
    return [{ ...token, distance: first + (last - first) * share }];
  });
}
