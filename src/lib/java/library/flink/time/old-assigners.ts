import { define, defineInterfaces, environment, exception } from '../../../core';
import { checkArgument } from '../objections';
import { millisOf, MIN_LONG, type Span } from './longs';
import { OldWatermark, Watermark, type TimestampAssigner, type WatermarkGenerator } from './watermarks';

/** Flink 1's assigners give both timestamps and watermarks: periodic ones have the first method, punctuated ones the second. */
export interface OldAssigner extends TimestampAssigner {
  getCurrentWatermark?(): OldWatermark | null;
  checkAndGetNextWatermark?(element: unknown, timestamp: bigint): OldWatermark | null;
}

export function generatorOf(assigner: OldAssigner): WatermarkGenerator {
  return {
    onEvent(event, timestamp, output) {
      const next = assigner.checkAndGetNextWatermark?.(event, timestamp);
      if (next) output.emitWatermark(new Watermark(next.timestamp));
    },
    onPeriodicEmit(output) {
      const next = assigner.getCurrentWatermark?.();
      if (next) output.emitWatermark(new Watermark(next.timestamp));
    },
  };
}

export abstract class BoundedOutOfOrdernessTimestampExtractor {
  readonly bound: bigint;
  private highest: bigint;

  constructor(bound: Span) {
    this.bound = BigInt(millisOf(bound));
    checkArgument(
      this.bound >= 0n,
      `Tried to set the maximum allowed lateness to ${bound}. This parameter cannot be negative.`,
    );
    this.highest = MIN_LONG + this.bound;
  }

  getMaxOutOfOrdernessInMillis(): bigint {
    return this.bound;
  }

  getCurrentWatermark(): OldWatermark {
    return new OldWatermark(this.highest - this.bound);
  }

  /** The job's own overload, which has the exact name to keep it apart from the one below. */
  extractTimestamp$Object(_element: unknown): bigint {
    throw exception('AbstractMethodError');
  }

  extractTimestamp(element: unknown, _previous: bigint): bigint {
    const timestamp = this.extractTimestamp$Object(element);
    if (timestamp > this.highest) this.highest = timestamp;
    return timestamp;
  }
}

interface ViolationHandler {
  handleViolation(timestamp: bigint, last: bigint): void;
}

class IgnoringHandler implements ViolationHandler {
  handleViolation(_timestamp: bigint, _last: bigint): void {}
}

class LoggingHandler implements ViolationHandler {
  handleViolation(timestamp: bigint, last: bigint): void {
    environment().err(`WARN Timestamp monotony violated: ${timestamp} < ${last}\n`);
  }
}

class FailingHandler implements ViolationHandler {
  handleViolation(timestamp: bigint, last: bigint): void {
    throw exception(
      'RuntimeException',
      `Ascending timestamps condition violated. Element timestamp ${timestamp} is smaller than last timestamp ${last}`,
    );
  }
}

export abstract class AscendingTimestampExtractor {
  private highest = MIN_LONG;
  private handler: ViolationHandler = new LoggingHandler();

  abstract extractAscendingTimestamp(element: unknown): bigint;

  withViolationHandler(handler: ViolationHandler): this {
    this.handler = handler;
    return this;
  }

  getCurrentWatermark(): OldWatermark {
    return new OldWatermark(this.highest === MIN_LONG ? MIN_LONG : this.highest - 1n);
  }

  extractTimestamp(element: unknown, _previous: bigint): bigint {
    const timestamp = this.extractAscendingTimestamp(element);
    if (timestamp >= this.highest) this.highest = timestamp;
    else this.handler.handleViolation(timestamp, this.highest);
    return timestamp;
  }
}

export class IngestionTimeExtractor {
  getCurrentWatermark(): OldWatermark {
    return new OldWatermark(BigInt(environment().now() - 1));
  }

  extractTimestamp(_element: unknown, _previous: bigint): bigint {
    return BigInt(environment().now());
  }
}

const FUNCTIONS = 'org.apache.flink.streaming.api.functions';
define(`${FUNCTIONS}.timestamps`, {
  BoundedOutOfOrdernessTimestampExtractor,
  AscendingTimestampExtractor,
  AscendingTimestampExtractor$IgnoringHandler: IgnoringHandler,
  AscendingTimestampExtractor$LoggingHandler: LoggingHandler,
  AscendingTimestampExtractor$FailingHandler: FailingHandler,
});
defineInterfaces(`${FUNCTIONS}.timestamps`, 'AscendingTimestampExtractor$MonotonyViolationHandler');
define(FUNCTIONS, { IngestionTimeExtractor, AscendingTimestampExtractor });
defineInterfaces(FUNCTIONS, 'TimestampAssigner', 'AssignerWithPeriodicWatermarks', 'AssignerWithPunctuatedWatermarks');
