import { Operator, type SpecOf } from '../operators/operator';
import type { Bound } from '../runtime/calls';
import { timestampOrNull } from '../time/checked-time';

/** A sink that is one function with the usual life cycle, as Flink's SinkFunction is. */
export class FunctionSink extends Operator<SpecOf<'sink'>> {
  private invoke!: Bound;
  private timestamp = NaN;
  private readonly context = {
    timestamp: () => timestampOrNull(this.timestamp),
    currentWatermark: () => this.watermark,
  };

  protected override open(): void {
    this.invoke = this.bind(this.adopt(this.spec.fn), 'invoke');
  }

  protected processElement(value: unknown, timestamp: number): void {
    this.timestamp = timestamp;
    this.invoke(value, this.context);
  }

  protected override forwardWatermark(watermark: number): void {
    this.user!.call('writeWatermark', watermark);
  }

  protected override finish(): void {
    this.user!.call('finish');
  }
}
