// Which file a file sink writes a record to, and when it begins the next.
import { define, defineInterfaces, exception, nonNull } from '../../../core';
import { millisOf } from '..';
import { DateTimeFormatter, Instant, ZoneId, type Duration } from '../../time';
import { FUNCTIONS } from './built-in';
import { SinkContext } from './sink-function';

export const FILESYSTEM = `${FUNCTIONS}.sink.filesystem`;

export class PartFileInfo {
  constructor(
    readonly bucket: unknown,
    readonly created: number,
    public updated: number,
    public size: number,
  ) {}

  getBucketId(): unknown {
    return this.bucket;
  }

  getCreationTime(): bigint {
    return BigInt(this.created);
  }

  getLastUpdateTime(): bigint {
    return BigInt(this.updated);
  }

  getSize(): bigint {
    return BigInt(this.size);
  }
}

export interface RollingPolicy {
  shouldRollOnCheckpoint(part: PartFileInfo): boolean;
  shouldRollOnEvent(part: PartFileInfo, record: unknown): boolean;
  shouldRollOnProcessingTime(part: PartFileInfo, now: bigint): boolean;
}

export class DefaultRollingPolicy implements RollingPolicy {
  constructor(
    private readonly maxSize = 128 * 1024 * 1024,
    private readonly rollover = 60_000,
    private readonly inactivity = 60_000,
  ) {}

  static builder(): PolicyBuilder {
    return new PolicyBuilder();
  }

  static create(): PolicyBuilder {
    return new PolicyBuilder();
  }

  shouldRollOnCheckpoint({ size }: PartFileInfo): boolean {
    return size > this.maxSize;
  }

  shouldRollOnEvent({ size }: PartFileInfo, _record: unknown): boolean {
    return size > this.maxSize;
  }

  shouldRollOnProcessingTime({ created, updated }: PartFileInfo, now: bigint): boolean {
    return Number(now) - created >= this.rollover || Number(now) - updated >= this.inactivity;
  }
}

function positive(amount: number): number {
  if (amount <= 0) throw exception('IllegalStateException');
  return amount;
}

class PolicyBuilder {
  constructor(
    private readonly maxSize?: number,
    private readonly rollover?: number,
    private readonly inactivity?: number,
  ) {}

  withMaxPartSize(size: bigint | { getBytes(): bigint }): PolicyBuilder {
    const bytes = Number(typeof size === 'bigint' ? size : size.getBytes());
    return new PolicyBuilder(positive(bytes), this.rollover, this.inactivity);
  }

  withRolloverInterval(interval: bigint | Duration): PolicyBuilder {
    return new PolicyBuilder(this.maxSize, positive(millisOf(interval)), this.inactivity);
  }

  withInactivityInterval(interval: bigint | Duration): PolicyBuilder {
    return new PolicyBuilder(this.maxSize, this.rollover, positive(millisOf(interval)));
  }

  build(): DefaultRollingPolicy {
    return new DefaultRollingPolicy(this.maxSize, this.rollover, this.inactivity);
  }
}

class CheckpointRollingPolicy {
  shouldRollOnCheckpoint(_part: PartFileInfo): boolean {
    return true;
  }
}

class OnCheckpointRollingPolicy extends CheckpointRollingPolicy implements RollingPolicy {
  static build(): OnCheckpointRollingPolicy {
    return new OnCheckpointRollingPolicy();
  }

  shouldRollOnEvent(_part: PartFileInfo, _record: unknown): boolean {
    return false;
  }

  shouldRollOnProcessingTime(_part: PartFileInfo, _now: bigint): boolean {
    return false;
  }
}

export interface BucketAssigner {
  getBucketId(record: unknown, context: SinkContext): unknown;
}

export class DateTimeBucketAssigner implements BucketAssigner {
  private readonly pattern: string;
  private readonly zone: ZoneId;

  constructor(first?: string | ZoneId, zone?: ZoneId) {
    this.pattern = typeof first === 'string' ? first : 'yyyy-MM-dd--HH';
    this.zone = first instanceof ZoneId ? first : (zone ?? ZoneId.systemDefault());
  }

  getBucketId(_record: unknown, context: SinkContext): string {
    const now = Instant.ofEpochMilli(context.currentProcessingTime());
    return DateTimeFormatter.ofPattern(this.pattern).withZone(this.zone).format(now);
  }
}

class BasePathBucketAssigner implements BucketAssigner {
  getBucketId(_record: unknown, _context: SinkContext): string {
    return '';
  }
}

class SimpleVersionedStringSerializer {
  static readonly INSTANCE = new SimpleVersionedStringSerializer();
}

export class OutputFileConfig {
  constructor(
    readonly prefix: string,
    readonly suffix: string,
  ) {}

  static builder(): OutputFileConfigBuilder {
    return new OutputFileConfigBuilder();
  }

  getPartPrefix(): string {
    return this.prefix;
  }

  getPartSuffix(): string {
    return this.suffix;
  }
}

class OutputFileConfigBuilder {
  private prefix = 'part';
  private suffix = '';

  withPartPrefix(prefix: string): this {
    this.prefix = prefix;
    return this;
  }

  withPartSuffix(suffix: string): this {
    this.suffix = suffix;
    return this;
  }

  build(): OutputFileConfig {
    return new OutputFileConfig(nonNull(this.prefix), nonNull(this.suffix));
  }
}

defineInterfaces(FILESYSTEM, 'RollingPolicy', 'BucketAssigner');
define(FILESYSTEM, {
  PartFileInfo,
  BucketAssigner$Context: SinkContext,
  OutputFileConfig,
  OutputFileConfig$OutputFileConfigBuilder: OutputFileConfigBuilder,
});
define(`${FILESYSTEM}.rollingpolicies`, {
  DefaultRollingPolicy,
  DefaultRollingPolicy$PolicyBuilder: PolicyBuilder,
  CheckpointRollingPolicy,
  OnCheckpointRollingPolicy,
});
define(`${FILESYSTEM}.bucketassigners`, {
  DateTimeBucketAssigner,
  BasePathBucketAssigner,
  SimpleVersionedStringSerializer,
});
