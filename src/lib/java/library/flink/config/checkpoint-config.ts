import type * as api from '../../../../api';
import { define, notSimulated, simpleEnum, type Enum } from '../../../core';
import { durationOf, type Span } from '../time/longs';
import { javaDuration } from '../time/time';
import { SettingsObject, storageEntries } from './backends';
import type { Settings } from './settings';

const CheckpointingMode = simpleEnum('EXACTLY_ONCE', 'AT_LEAST_ONCE');
const OldCheckpointingMode = simpleEnum('EXACTLY_ONCE', 'AT_LEAST_ONCE');
const RETENTIONS = ['DELETE_ON_CANCELLATION', 'RETAIN_ON_CANCELLATION', 'NO_EXTERNALIZED_CHECKPOINTS'] as const;
const Retention = simpleEnum(...RETENTIONS);

export class CheckpointConfig {
  constructor(private readonly settings: Settings) {}

  private get inner(): api.CheckpointConfig {
    return this.settings.env.getCheckpointConfig();
  }

  setCheckpointInterval(interval: bigint): void {
    this.inner.setCheckpointInterval(Number(interval));
  }

  getCheckpointInterval(): bigint {
    return BigInt(this.inner.getCheckpointInterval());
  }

  isCheckpointingEnabled(): boolean {
    return this.inner.isCheckpointingEnabled();
  }

  disableCheckpointing(): void {
    this.inner.disableCheckpointing();
  }

  setCheckpointingConsistencyMode(mode: Enum): void {
    this.inner.setCheckpointingConsistencyMode(mode.constantName as api.CheckpointingMode);
  }

  getCheckpointingConsistencyMode(): Enum {
    return CheckpointingMode[this.inner.getCheckpointingConsistencyMode()];
  }

  setCheckpointingMode(mode: Enum): void {
    this.setCheckpointingConsistencyMode(mode);
  }

  getCheckpointingMode(): Enum {
    return OldCheckpointingMode[this.inner.getCheckpointingConsistencyMode()];
  }

  setCheckpointTimeout(timeout: bigint): void {
    this.inner.setCheckpointTimeout(Number(timeout));
  }

  getCheckpointTimeout(): bigint {
    return BigInt(this.inner.getCheckpointTimeout());
  }

  setMinPauseBetweenCheckpoints(pause: bigint): void {
    this.inner.setMinPauseBetweenCheckpoints(Number(pause));
  }

  getMinPauseBetweenCheckpoints(): bigint {
    return BigInt(this.inner.getMinPauseBetweenCheckpoints());
  }

  setMaxConcurrentCheckpoints(count: number): void {
    this.inner.setMaxConcurrentCheckpoints(count);
  }

  getMaxConcurrentCheckpoints(): number {
    return this.inner.getMaxConcurrentCheckpoints();
  }

  setTolerableCheckpointFailureNumber(count: number): void {
    this.inner.setTolerableCheckpointFailureNumber(count);
  }

  getTolerableCheckpointFailureNumber(): number {
    return this.inner.getTolerableCheckpointFailureNumber();
  }

  setFailOnCheckpointingErrors(fails: boolean): void {
    this.setTolerableCheckpointFailureNumber(fails ? 0 : 2 ** 31 - 1);
  }

  /** It matters only with a savepoint that is newer than the last checkpoint, and a failure never goes back to a savepoint here. */
  setPreferCheckpointForRecovery(_prefers: boolean): void {}

  enableUnalignedCheckpoints(enabled?: boolean): void {
    this.inner.enableUnalignedCheckpoints(enabled);
  }

  isUnalignedCheckpointsEnabled(): boolean {
    return this.inner.isUnalignedCheckpointsEnabled();
  }

  setAlignedCheckpointTimeout(timeout: Span): void {
    this.inner.setAlignedCheckpointTimeout(durationOf(timeout));
  }

  setAlignmentTimeout(timeout: Span): void {
    this.setAlignedCheckpointTimeout(timeout);
  }

  getAlignedCheckpointTimeout(): unknown {
    return javaDuration(this.inner.getAlignedCheckpointTimeout().toMillis());
  }

  setExternalizedCheckpointRetention(retention: Enum): void {
    this.inner.setExternalizedCheckpointRetention(retention.constantName as api.ExternalizedCheckpointRetention);
  }

  getExternalizedCheckpointRetention(): Enum {
    return Retention[this.inner.getExternalizedCheckpointRetention()];
  }

  enableExternalizedCheckpoints(cleanup: Enum): void {
    this.setExternalizedCheckpointRetention(cleanup);
  }

  setExternalizedCheckpointCleanup(cleanup: Enum): void {
    this.setExternalizedCheckpointRetention(cleanup);
  }

  isExternalizedCheckpointsEnabled(): boolean {
    return this.inner.getExternalizedCheckpointRetention() !== 'NO_EXTERNALIZED_CHECKPOINTS';
  }

  setCheckpointStorage(storage: unknown): void {
    this.settings.apply(storage instanceof SettingsObject ? storage.entries : storageEntries(storage));
  }

  setForceUnalignedCheckpoints(forces: boolean): void {
    if (forces) throw notSimulated('setForceUnalignedCheckpoints(true)');
  }
}

define('org.apache.flink.streaming.api.environment', {
  CheckpointConfig,
  CheckpointConfig$ExternalizedCheckpointCleanup: simpleEnum(...RETENTIONS),
});
define('org.apache.flink.core.execution', { CheckpointingMode });
define('org.apache.flink.streaming.api', { CheckpointingMode: OldCheckpointingMode });
define('org.apache.flink.configuration', { ExternalizedCheckpointRetention: Retention });
