import * as api from '../../../../api';
import type { TtlSpec } from '../../../../api/graph';
import { define, simpleEnum, type Enum } from '../../../core';
import { durationOf, type Span } from '../time/longs';
import { javaDuration } from '../time/time';

const UpdateType = simpleEnum('Disabled', 'OnCreateAndWrite', 'OnReadAndWrite');
const StateVisibility = simpleEnum('ReturnExpiredIfNotCleanedUp', 'NeverReturnExpired');

export class StateTtlConfig {
  static readonly DISABLED = new StateTtlConfig(api.StateTtlConfig.DISABLED.spec);

  constructor(readonly spec: TtlSpec) {}

  static newBuilder(ttl: Span): Builder {
    return new Builder(ttl);
  }

  getTimeToLive(): unknown {
    return javaDuration(this.spec.ttl);
  }

  getUpdateType(): Enum {
    return UpdateType[this.spec.updateType];
  }

  getStateVisibility(): Enum {
    return StateVisibility[this.spec.returnExpired ? 'ReturnExpiredIfNotCleanedUp' : 'NeverReturnExpired'];
  }

  isEnabled(): boolean {
    return this.spec.updateType !== 'Disabled';
  }
}

class Builder {
  private readonly inner: api.StateTtlConfigBuilder;

  constructor(ttl: Span) {
    this.inner = api.StateTtlConfig.newBuilder(durationOf(ttl));
  }

  setTtl(ttl: Span): this {
    return this.setTimeToLive(ttl);
  }

  setTimeToLive(ttl: Span): this {
    this.inner.setTimeToLive(durationOf(ttl));
    return this;
  }

  setUpdateType(type: Enum): this {
    this.inner.setUpdateType(type.constantName as 'Disabled');
    return this;
  }

  updateTtlOnCreateAndWrite(): this {
    return this.setUpdateType(UpdateType.OnCreateAndWrite);
  }

  updateTtlOnReadAndWrite(): this {
    return this.setUpdateType(UpdateType.OnReadAndWrite);
  }

  setStateVisibility(visibility: Enum): this {
    this.inner.setStateVisibility(visibility.constantName as 'NeverReturnExpired');
    return this;
  }

  returnExpiredIfNotCleanedUp(): this {
    return this.setStateVisibility(StateVisibility.ReturnExpiredIfNotCleanedUp);
  }

  neverReturnExpired(): this {
    return this.setStateVisibility(StateVisibility.NeverReturnExpired);
  }

  /** Processing time is the only choice. */
  setTtlTimeCharacteristic(_characteristic: Enum): this {
    return this;
  }

  useProcessingTime(): this {
    return this;
  }

  cleanupFullSnapshot(): this {
    this.inner.cleanupFullSnapshot();
    return this;
  }

  cleanupIncrementally(size: number, onEveryRecord: boolean): this {
    this.inner.cleanupIncrementally(size, onEveryRecord);
    return this;
  }

  cleanupInRocksdbCompactFilter(entries?: bigint, _period?: Span): this {
    this.inner.cleanupInRocksdbCompactFilter(Number(entries ?? 1000n));
    return this;
  }

  /** It is the default. */
  cleanupInBackground(): this {
    return this;
  }

  disableCleanupInBackground(): this {
    this.inner.disableCleanupInBackground();
    return this;
  }

  build(): StateTtlConfig {
    return new StateTtlConfig(this.inner.build().spec);
  }
}

define('org.apache.flink.api.common.state', {
  StateTtlConfig,
  StateTtlConfig$Builder: Builder,
  StateTtlConfig$UpdateType: UpdateType,
  StateTtlConfig$StateVisibility: StateVisibility,
  StateTtlConfig$TtlTimeCharacteristic: simpleEnum('ProcessingTime'),
});
