import type { SourceStep } from '../../../../api/connectors/runtime';
import { connectorText } from '../../../../messages/en/java/connectors';
import { define, environment, exception } from '../../../core';

/** Hands out one subtask's permits to read. */
export interface RateLimiter {
  /** What to wait for before the permit is good; null if it is good at once. */
  acquire(): SourceStep | null;
  onCheckpointComplete?(): void;
}

/** Even gaps between permits. Those of up to a second that go unused are saved, and given out without a wait. */
function steady(perSecond: number): RateLimiter {
  if (!(perSecond > 0)) throw exception('IllegalArgumentException', connectorText.thrown.rate);
  const gap = 1000 / perSecond;
  const start = environment().now();
  let [nextFree, saved] = [0, 0];
  return {
    acquire() {
      const now = environment().now() - start;
      // The clock has whole ms, so less than one is no unused time.
      if (now >= nextFree + 1) [saved, nextFree] = [Math.min(perSecond, saved + (now - nextFree) / gap), now];
      const ms = Math.ceil(nextFree - now - 1e-6);
      const spent = Math.min(1, saved);
      saved -= spent;
      nextFree += (1 - spent) * gap;
      return ms > 0 ? { kind: 'sleep', ms } : null;
    },
  };
}

function gated(capacity: number): RateLimiter {
  if (capacity <= 0) {
    const error = exception('IllegalArgumentException', connectorText.thrown.perCheckpoint);
    throw Object.assign(error, { advice: connectorText.needsRateLimit });
  }
  let [left, isWaiting] = [capacity, false];
  return {
    acquire() {
      isWaiting = left-- <= 0;
      return isWaiting ? { kind: 'gated' } : null;
    },
    onCheckpointComplete() {
      left = capacity - Number(isWaiting);
      isWaiting = false;
    },
  };
}

export class RateLimiterStrategy {
  static perSecond(records: number): RateLimit {
    return new RateLimit('second', records);
  }

  static perCheckpoint(records: number): RateLimit {
    return new RateLimit('checkpoint', records);
  }

  static noOp(): RateLimit {
    return new RateLimit('second', Infinity);
  }
}

export class RateLimit extends RateLimiterStrategy {
  constructor(
    readonly per: 'second' | 'checkpoint',
    readonly records: number,
  ) {
    super();
  }

  limiterFor(parallelism: number): RateLimiter {
    const share = this.records / parallelism;
    if (this.per === 'checkpoint') return gated(Math.trunc(share));
    return share === Infinity ? { acquire: () => null } : steady(share);
  }
}

define('org.apache.flink.api.connector.source.util.ratelimit', { RateLimiterStrategy });
