import { DELIVERY_KINDS, type Fact, type Trace } from '../../trace';
import type { Layout, Wire } from './layout';
import { markLook, recordLook, sentLook, type Look } from './look';

/** An event can hold any number of facts; the picture shows its last ones. */
export const MOST_FACTS = 400;

/** One element's way along one wire. */
export interface Hop {
  /** The fact that put it on the wire. */
  step: number;
  wire: Wire;
  look: Look;
  /** Whether it set out, and whether it came in, within the steps asked about. */
  leaves: boolean;
  arrives: boolean;
  /** How many hops led to it. */
  depth: number;
}

export function factsBetween(trace: Trace, first: number, last: number): Fact[] {
  const from = Math.max(first, last - MOST_FACTS + 1);
  return Array.from({ length: Math.max(0, last - from + 1) }, (_, i) => trace.fact(from + i));
}

/** A hop that takes no channel: from a partition to its source, or along a chain. */
function directHop(layout: Layout, fact: Fact): [Wire | undefined, Look] | null {
  const { trace } = layout;
  if (fact.kind === 'read' || (fact.kind === 'received' && fact.channel < 0)) {
    const wire = fact.kind === 'read' ? layout.partitionWire(fact.partition) : layout.chainWire(fact.subtask);
    const key = fact.key >= 0 || fact.cause < 0 ? fact.key : trace.columns.key[fact.cause];
    const keyless = trace.operators[trace.operatorOf(fact.subtask)!.chain].inputs[0]?.partitioner === 'constant';
    return [wire, recordLook(trace, fact.step, keyless ? -1 : key, fact.value, fact.timestamp)];
  }
  if (fact.kind === 'watermark' && layout.topology.eventTime) {
    return [layout.chainWire(fact.subtask), markLook('watermark')];
  }
  return fact.kind === 'snapshot' ? [layout.chainWire(fact.subtask), markLook('barrier', fact.id)] : null;
}

/** Everything that moved in these consecutive facts. */
export function hopsOf(layout: Layout, facts: Fact[]): Hop[] {
  const { trace } = layout;
  const hops = new Map<number, Hop>();
  const depths = new Map<number, number>();
  const add = (step: number, wire: Wire | undefined, look: Look, depth: number, way: Partial<Hop>): number => {
    if (!wire) return depth;
    hops.set(step, { step, wire, look, depth, leaves: true, arrives: true, ...way });
    return depth + 1;
  };
  for (const fact of facts) {
    let depth = depths.get(fact.cause) ?? 0;
    const direct = directHop(layout, fact);
    if (direct) depth = add(fact.step, ...direct, depth, {});
    else if (fact.kind === 'sent') {
      depth = add(fact.step, layout.channelWire(fact.channel), sentLook(trace, fact), depth, { arrives: false });
    } else if (DELIVERY_KINDS.includes(fact.kind) && fact.cause >= 0 && trace.kindAt(fact.cause) === 'sent') {
      const underWay = hops.get(fact.cause);
      const sent = trace.fact<'sent'>(fact.cause);
      if (underWay) underWay.arrives = true;
      else depth = add(sent.step, layout.channelWire(sent.channel), sentLook(trace, sent), depth, { leaves: false });
    }
    depths.set(fact.step, depth);
  }
  return [...hops.values()];
}

const RANK: Partial<Record<Look['element'], number>> = { record: 3, barrier: 2, cancel: 2, watermark: 1 };

/** For each wire that something crossed, the most telling thing that did. */
export function litWires(hops: Hop[]): Map<Wire, Hop> {
  const lit = new Map<Wire, Hop>();
  const rank = (hop?: Hop): number => (hop ? (RANK[hop.look.element] ?? 0) : -1);
  for (const hop of hops) if (rank(hop) >= rank(lit.get(hop.wire))) lit.set(hop.wire, hop);
  return lit;
}
