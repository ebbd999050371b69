import { Watermark as EngineWatermark, type WatermarkOutput as EngineOutput } from '../../../../api';
import { classFor, define, defineInterfaces, environment, Long } from '../../../core';
import { checkArgument } from '../objections';
import { MAX_LONG, millisOf, MIN_LONG, toTime, type Span } from './longs';

abstract class Mark {
  constructor(readonly timestamp: bigint) {}

  getTimestamp(): bigint {
    return this.timestamp;
  }

  equals(other: unknown): boolean {
    return other instanceof this.constructor && (other as Mark).timestamp === this.timestamp;
  }

  hashCode(): number {
    return new Long(this.timestamp).hashCode();
  }
}

export class Watermark extends Mark {
  static readonly MAX_WATERMARK = new Watermark(MAX_LONG);

  constructor(timestamp: bigint) {
    super(timestamp);
  }

  getFormattedTimestamp(): string {
    type Format = new (pattern: string) => { format(time: Long): string };
    const format = classFor('java.text.SimpleDateFormat').implementation as unknown as Format;
    return new format('yyyy-MM-dd HH:mm:ss.SSS').format(new Long(this.timestamp));
  }

  override toString(): string {
    return `Watermark @ ${this.timestamp} (${this.getFormattedTimestamp()})`;
  }
}

/** The watermark of sources and assigners in Flink 1. */
export class OldWatermark extends Mark {
  static readonly MAX_WATERMARK = new OldWatermark(MAX_LONG);
  static readonly UNINITIALIZED = new OldWatermark(MIN_LONG);

  constructor(timestamp: bigint) {
    super(timestamp);
  }

  override toString(): string {
    return `Watermark @ ${this.timestamp}`;
  }
}

export class WatermarkOutput {
  constructor(private readonly engine: EngineOutput) {}

  emitWatermark(watermark: Watermark): void {
    this.engine.emitWatermark(new EngineWatermark(toTime(watermark.timestamp)));
  }

  markIdle(): void {
    this.engine.markIdle();
  }

  markActive(): void {
    this.engine.markActive();
  }
}

export interface WatermarkGenerator {
  onEvent(event: unknown, timestamp: bigint, output: WatermarkOutput): void;
  onPeriodicEmit(output: WatermarkOutput): void;
}

export interface TimestampAssigner {
  extractTimestamp(element: unknown, previous: bigint): bigint;
}

export class BoundedOutOfOrdernessWatermarks implements WatermarkGenerator {
  private readonly bound: bigint;
  private highest: bigint;

  constructor(bound: Span) {
    this.bound = BigInt(millisOf(bound));
    checkArgument(this.bound >= 0n, 'maxOutOfOrderness cannot be negative');
    this.highest = MIN_LONG + this.bound + 1n;
  }

  onEvent(_event: unknown, timestamp: bigint, _output: WatermarkOutput): void {
    if (timestamp > this.highest) this.highest = timestamp;
  }

  onPeriodicEmit(output: WatermarkOutput): void {
    output.emitWatermark(new Watermark(this.highest - this.bound - 1n));
  }
}

class AscendingTimestampsWatermarks extends BoundedOutOfOrdernessWatermarks {
  constructor() {
    super(0n);
  }
}

export class NoWatermarksGenerator implements WatermarkGenerator {
  onEvent(_event: unknown, _timestamp: bigint, _output: WatermarkOutput): void {}

  onPeriodicEmit(_output: WatermarkOutput): void {}
}

export class RecordTimestampAssigner implements TimestampAssigner {
  extractTimestamp(_element: unknown, previous: bigint): bigint {
    return previous;
  }
}

export class IngestionTimeAssigner implements TimestampAssigner {
  extractTimestamp(_element: unknown, _previous: bigint): bigint {
    return BigInt(environment().now());
  }
}

const EVENT_TIME = 'org.apache.flink.api.common.eventtime';
define(EVENT_TIME, {
  Watermark,
  WatermarkOutput,
  BoundedOutOfOrdernessWatermarks,
  AscendingTimestampsWatermarks,
  NoWatermarksGenerator,
  RecordTimestampAssigner,
  IngestionTimeAssigner,
  TimestampAssigner: Object.assign(class {}, { NO_TIMESTAMP: MIN_LONG }),
});
defineInterfaces(EVENT_TIME, 'WatermarkGenerator', 'WatermarkGeneratorSupplier', 'SerializableTimestampAssigner');
define('org.apache.flink.streaming.api.watermark', { Watermark: OldWatermark });
