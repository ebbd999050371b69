import { define, defineInterfaces, simpleEnum, toText } from '../../../core';
import { checkArgument, checkNotNull } from '../objections';

/** A state backend or a checkpoint storage, as the settings that stand for it today. Nothing is written anywhere. */
export class SettingsObject {
  readonly entries: [string, unknown][] = [];
}

/** `directory` is a String, a URI or a Path. */
export function storageEntries(directory: unknown): [string, unknown][] {
  const path = toText(checkNotNull(directory));
  checkArgument(
    /^[a-z][\w+.-]*:/i.test(path),
    'The scheme (hdfs://, file://, etc) is null. Please specify the file system scheme explicitly in the URI.',
  );
  // Only whether there is a directory matters, so any form of it will do.
  return [['execution.checkpointing.dir', `file:///${encodeURIComponent(path)}`]];
}

class HashMapStateBackend extends SettingsObject {
  constructor() {
    super();
    this.entries.push(['state.backend.type', 'hashmap']);
  }
}

class MemoryStateBackend extends HashMapStateBackend {
  constructor(_first?: unknown, _second?: unknown) {
    super();
  }
}

class FsStateBackend extends HashMapStateBackend {
  constructor(directory: unknown, _tuning?: unknown) {
    super();
    this.entries.push(...storageEntries(directory));
  }
}

class EmbeddedRocksDBStateBackend extends SettingsObject {
  constructor(incremental?: unknown) {
    super();
    this.entries.push(['state.backend.type', 'rocksdb']);
    if (incremental !== undefined)
      this.entries.push(['execution.checkpointing.incremental', /^true$/i.test(toText(incremental))]);
  }

  setPredefinedOptions(_options: unknown): void {}

  setDbStoragePath(_path: string): void {}

  setDbStoragePaths(_paths: string[]): void {}

  setNumberOfTransferThreads(_count: number): void {}

  setNumberOfTransferingThreads(_count: number): void {}
}

class RocksDBStateBackend extends EmbeddedRocksDBStateBackend {
  constructor(storage: unknown, incremental?: unknown) {
    super(incremental);
    this.entries.unshift(...(storage instanceof SettingsObject ? storage.entries : storageEntries(storage)));
  }
}

class FileSystemCheckpointStorage extends SettingsObject {
  constructor(directory: unknown, _threshold?: number) {
    super();
    this.entries.push(...storageEntries(directory));
  }
}

class JobManagerCheckpointStorage extends SettingsObject {
  constructor(_first?: unknown) {
    super();
    this.entries.push(['execution.checkpointing.storage', 'jobmanager']);
  }
}

const STATE = 'org.apache.flink.runtime.state';
const PredefinedOptions = simpleEnum(
  'DEFAULT',
  'SPINNING_DISK_OPTIMIZED',
  'SPINNING_DISK_OPTIMIZED_HIGH_MEM',
  'FLASH_SSD_OPTIMIZED',
);

defineInterfaces(STATE, 'StateBackend', 'CheckpointStorage');
define(`${STATE}.hashmap`, { HashMapStateBackend });
define(`${STATE}.memory`, { MemoryStateBackend });
define(`${STATE}.filesystem`, { FsStateBackend });
define(`${STATE}.storage`, { FileSystemCheckpointStorage, JobManagerCheckpointStorage });
define('org.apache.flink.contrib.streaming.state', {
  EmbeddedRocksDBStateBackend,
  RocksDBStateBackend,
  PredefinedOptions,
});
define('org.apache.flink.state.rocksdb', { EmbeddedRocksDBStateBackend, PredefinedOptions });
