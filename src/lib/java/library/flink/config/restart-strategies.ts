import { define } from '../../../core';
import { millisOf, type Span } from '../time/longs';

/** A restart strategy of Flink 1, as the settings that stand for it today. */
export class RestartStrategyConfiguration {
  readonly entries: [string, unknown][];

  constructor(type: string | null, options: Record<string, number> = {}) {
    const named = Object.entries(options).map(([name, value]): [string, unknown] => [
      `restart-strategy.${type}.${name}`,
      String(value),
    ]);
    this.entries = type === null ? [] : [['restart-strategy.type', type], ...named];
  }
}

class RestartStrategies {
  static noRestart(): RestartStrategyConfiguration {
    return new RestartStrategyConfiguration('none');
  }

  static fallBackRestart(): RestartStrategyConfiguration {
    return new RestartStrategyConfiguration(null);
  }

  static fixedDelayRestart(attempts: number, delay: Span): RestartStrategyConfiguration {
    return new RestartStrategyConfiguration('fixed-delay', { attempts, delay: millisOf(delay) });
  }

  static failureRateRestart(failures: number, interval: Span, delay: Span): RestartStrategyConfiguration {
    return new RestartStrategyConfiguration('failure-rate', {
      'max-failures-per-interval': failures,
      'failure-rate-interval': millisOf(interval),
      delay: millisOf(delay),
    });
  }

  static exponentialDelayRestart(
    initial: Span,
    longest: Span,
    multiplier: number,
    reset: Span,
    jitter: number,
  ): RestartStrategyConfiguration {
    return new RestartStrategyConfiguration('exponential-delay', {
      'initial-backoff': millisOf(initial),
      'max-backoff': millisOf(longest),
      'backoff-multiplier': multiplier,
      'reset-backoff-threshold': millisOf(reset),
      'jitter-factor': jitter,
    });
  }
}

class NoRestart extends RestartStrategyConfiguration {
  constructor() {
    super('none');
  }
}

define('org.apache.flink.api.common.restartstrategy', {
  RestartStrategies,
  RestartStrategies$RestartStrategyConfiguration: RestartStrategyConfiguration,
  RestartStrategies$NoRestartStrategyConfiguration: NoRestart,
  RestartStrategies$FixedDelayRestartStrategyConfiguration: RestartStrategyConfiguration,
  RestartStrategies$FailureRateRestartStrategyConfiguration: RestartStrategyConfiguration,
  RestartStrategies$ExponentialDelayRestartStrategyConfiguration: RestartStrategyConfiguration,
});
