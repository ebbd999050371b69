import * as api from '../../../../api';
import { findOption } from '../../../../api/config/options';
import { boxDouble, boxInt, define } from '../../../core';
import { ConfigOption, type OptionType } from './configuration';

type Options = Record<string, ConfigOption>;

/** The options that the engine knows, with its defaults where they are simple values. */
function fromApi(options: Record<string, api.ConfigOption>): Options {
  return Object.fromEntries(
    Object.entries(options).map(([constant, option]) => {
      const key = option.key();
      const { fallback } = findOption(key)!;
      if (/interval$|timeout|delay$|pause|backoff$|threshold|mode|retention/.test(key) && !key.includes('per-interval'))
        return [constant, new ConfigOption(key, 'other')];
      if (typeof fallback === 'boolean') return [constant, new ConfigOption(key, 'boolean', fallback)];
      if (key.includes('max-parallelism')) return [constant, new ConfigOption(key, 'int', boxInt(-1))];
      if (typeof fallback !== 'number') return [constant, new ConfigOption(key, 'string', fallback)];
      return [
        constant,
        Number.isInteger(fallback)
          ? new ConfigOption(key, 'int', boxInt(fallback))
          : new ConfigOption(key, 'double', boxDouble(fallback)),
      ];
    }),
  );
}

function listed(keys: Record<string, [key: string, type: OptionType]>): Options {
  return Object.fromEntries(
    Object.entries(keys).map(([constant, [key, type]]) => [constant, new ConfigOption(key, type)]),
  );
}

const holder = (...groups: object[]): new () => object => Object.assign(class {}, ...groups);

const checkpointing = fromApi(api.CheckpointingOptions);
const { CHECKPOINTING_CONSISTENCY_MODE, EXTERNALIZED_CHECKPOINT_RETENTION } = checkpointing;
const backend = fromApi(api.StateBackendOptions);
const afterTasksFinish = listed({
  ENABLE_CHECKPOINTS_AFTER_TASKS_FINISH: ['execution.checkpointing.checkpoints-after-tasks-finish', 'boolean'],
});

define('org.apache.flink.configuration', {
  RestartStrategyOptions: holder(fromApi(api.RestartStrategyOptions)),
  StateBackendOptions: holder(backend),
  CheckpointingOptions: holder(checkpointing, backend, afterTasksFinish),
  CoreOptions: holder(fromApi(api.CoreOptions)),
  PipelineOptions: holder(
    fromApi(api.PipelineOptions),
    listed({
      OBJECT_REUSE: ['pipeline.object-reuse', 'boolean'],
      GENERIC_TYPES: ['pipeline.generic-types', 'boolean'],
      AUTO_GENERATE_UIDS: ['pipeline.auto-generate-uids', 'boolean'],
    }),
  ),
  ExecutionOptions: holder(
    listed({
      RUNTIME_MODE: ['execution.runtime-mode', 'other'],
      BUFFER_TIMEOUT: ['execution.buffer-timeout.interval', 'other'],
    }),
  ),
  RestOptions: holder(
    listed({
      PORT: ['rest.port', 'int'],
      BIND_PORT: ['rest.bind-port', 'string'],
      ADDRESS: ['rest.address', 'string'],
      BIND_ADDRESS: ['rest.bind-address', 'string'],
      ENABLE_FLAMEGRAPH: ['rest.flamegraph.enabled', 'boolean'],
    }),
  ),
  WebOptions: holder(listed({ LOG_PATH: ['web.log.path', 'string'], PORT: ['web.port', 'int'] })),
  JobManagerOptions: holder(
    listed({ EXECUTION_FAILOVER_STRATEGY: ['jobmanager.execution.failover-strategy', 'string'] }),
  ),
  TaskManagerOptions: holder(
    listed({
      NUM_TASK_SLOTS: ['taskmanager.numberOfTaskSlots', 'int'],
      MANAGED_MEMORY_SIZE: ['taskmanager.memory.managed.size', 'other'],
      TASK_HEAP_MEMORY: ['taskmanager.memory.task.heap.size', 'other'],
      TASK_OFF_HEAP_MEMORY: ['taskmanager.memory.task.off-heap.size', 'other'],
      NETWORK_MEMORY_MIN: ['taskmanager.memory.network.min', 'other'],
      NETWORK_MEMORY_MAX: ['taskmanager.memory.network.max', 'other'],
      CPU_CORES: ['taskmanager.cpu.cores', 'double'],
      TASK_MANAGER_LOG_PATH: ['taskmanager.log.path', 'string'],
    }),
  ),
  ConfigConstants: holder({
    LOCAL_START_WEBSERVER: 'local.start-webserver',
    TASK_MANAGER_LOG_PATH_KEY: 'taskmanager.log.path',
    TASK_MANAGER_NUM_TASK_SLOTS: 'taskmanager.numberOfTaskSlots',
  }),
});
define('org.apache.flink.streaming.api.environment', {
  ExecutionCheckpointingOptions: holder(checkpointing, afterTasksFinish, {
    CHECKPOINTING_MODE: CHECKPOINTING_CONSISTENCY_MODE,
    EXTERNALIZED_CHECKPOINT: EXTERNALIZED_CHECKPOINT_RETENTION,
  }),
});
