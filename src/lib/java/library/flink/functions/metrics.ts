import type * as api from '../../../../api';
import { boxLong, define, defineInterfaces } from '../../../core';

interface Counting {
  getCount(): bigint;
}

class SimpleCounter implements Counting {
  private count = 0n;

  inc(by?: bigint): void {
    this.count += by ?? 1n;
  }

  dec(by?: bigint): void {
    this.inc(-(by ?? 1n));
  }

  getCount(): bigint {
    return this.count;
  }
}

class ShownCounter extends SimpleCounter {
  constructor(private readonly engine: api.Counter) {
    super();
  }

  override inc(by?: bigint): void {
    this.engine.inc(Number(by ?? 1n));
    super.inc(by);
  }
}

/** It counts events. The rate comes from a timer of Flink's, which is not simulated. */
class MeterView implements Counting {
  private readonly counter: SimpleCounter;

  constructor(first: SimpleCounter | number, _seconds?: number) {
    this.counter = typeof first === 'number' ? new SimpleCounter() : first;
  }

  markEvent(count?: bigint): void {
    this.counter.inc(count ?? 1n);
  }

  getCount(): bigint {
    return this.counter.getCount();
  }
}

class DescriptiveStatisticsHistogram implements Counting {
  private count = 0n;

  constructor(readonly windowSize: number) {}

  update(_value: bigint): void {
    this.count++;
  }

  getCount(): bigint {
    return this.count;
  }
}

export class MetricGroup {
  constructor(private readonly engine: api.MetricGroup) {}

  addGroup(name: string | number, value?: string): MetricGroup {
    return new MetricGroup(
      value === undefined ? this.engine.addGroup(String(name)) : this.engine.addGroup(String(name), value),
    );
  }

  counter(name: string | number, own?: Counting): Counting {
    return own ? this.showCount(name, own) : new ShownCounter(this.engine.counter(String(name)));
  }

  gauge<G extends { getValue(): unknown }>(name: string | number, gauge: G): G {
    this.engine.gauge(String(name), () => gauge.getValue());
    return gauge;
  }

  histogram(name: string | number, histogram: Counting): Counting {
    return this.showCount(name, histogram);
  }

  meter(name: string | number, meter: Counting): Counting {
    return this.showCount(name, meter);
  }

  private showCount(name: string | number, metric: Counting): Counting {
    this.engine.gauge(String(name), () => boxLong(metric.getCount()));
    return metric;
  }
}

define('org.apache.flink.metrics.groups', { OperatorMetricGroup: MetricGroup, SinkWriterMetricGroup: MetricGroup });
define('org.apache.flink.metrics', { MetricGroup, SimpleCounter, ThreadSafeSimpleCounter: SimpleCounter, MeterView });
defineInterfaces('org.apache.flink.metrics', 'Metric', 'Counter', 'Gauge', 'Histogram', 'Meter');
define('org.apache.flink.runtime.metrics', { DescriptiveStatisticsHistogram });
