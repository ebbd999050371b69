import * as api from '../../../../api';
import { SHOWN_FIELDS } from '../../../../api/graph';
import {
  classOf,
  define,
  defineInterfaces,
  each,
  isInstance,
  notSimulated,
  rawClass,
  classFor,
  type FieldInfo,
  type JavaIterable,
} from '../../../core';
import { listOf } from '../collections';
import { KeyedStateStore, OperatorStateStore } from '../state/stores';
import { toLong } from '../time/longs';
import { isWritten, shownAs } from '../values/kinds';
import { COMMON, OpenContext, type AbstractRichFunction } from './rich';
import { RuntimeContext } from './runtime-context';

const CHECKPOINT = 'org.apache.flink.streaming.api.checkpoint';
const STATE = 'org.apache.flink.runtime.state';

/** Ties a wrapper to the job's method, so that an error or a hang is shown at that method's line. */
export function calling<F extends object>(method: unknown, wrapper: F): F {
  return Object.assign(wrapper, { wraps: method });
}

export function optionalLong(value: number | null): unknown {
  const type = classFor('java.util.OptionalLong').implementation as unknown as {
    of(value: bigint): unknown;
    empty(): unknown;
  } | null;
  if (!type) throw notSimulated('OptionalLong');
  return value === null ? type.empty() : type.of(toLong(value));
}

class FunctionInitializationContext {
  constructor(private readonly engine: api.FunctionInitializationContext) {}

  isRestored(): boolean {
    return this.engine.isRestored();
  }

  getRestoredCheckpointId(): unknown {
    return optionalLong(this.engine.getRestoredCheckpointId());
  }

  getOperatorStateStore(): OperatorStateStore {
    return new OperatorStateStore(this.engine.getOperatorStateStore());
  }

  getKeyedStateStore(): KeyedStateStore {
    return new KeyedStateStore(this.engine.getKeyedStateStore());
  }
}

class FunctionSnapshotContext {
  constructor(private readonly engine: api.FunctionSnapshotContext) {}

  getCheckpointId(): bigint {
    return toLong(this.engine.getCheckpointId());
  }

  getCheckpointTimestamp(): bigint {
    return toLong(this.engine.getCheckpointTimestamp());
  }
}

class CheckpointListener {
  notifyCheckpointAborted(_id: bigint): void {}
}

interface Checkpointed {
  initializeState(context: FunctionInitializationContext): void;
  snapshotState(context: FunctionSnapshotContext): void;
}

interface ListCheckpointed {
  snapshotState(id: bigint, timestamp: bigint): JavaIterable | null;
  restoreState(state: JavaIterable): void;
}

function richMethods(fn: AbstractRichFunction): object {
  const isOlder = fn.open$OpenContext === classFor(`${COMMON}.RichFunction`).implementation!.prototype.open$OpenContext;
  return {
    setRuntimeContext: (context: api.RuntimeContext) => fn.setRuntimeContext(new RuntimeContext(context)),
    open: calling(isOlder ? fn.open$Configuration : fn.open$OpenContext, () =>
      fn.open$OpenContext(OpenContext.INSTANCE),
    ),
    close: calling(fn.close, () => fn.close()),
  };
}

function checkpointedMethods(fn: Checkpointed): object {
  return {
    initializeState: calling(fn.initializeState, (context: api.FunctionInitializationContext) =>
      fn.initializeState(new FunctionInitializationContext(context)),
    ),
    snapshotState: calling(fn.snapshotState, (context: api.FunctionSnapshotContext) =>
      fn.snapshotState(new FunctionSnapshotContext(context)),
    ),
  };
}

function listCheckpointedMethods(fn: ListCheckpointed): object {
  let state: api.ListState;
  return {
    initializeState: calling(fn.restoreState, (context: api.FunctionInitializationContext) => {
      state = context.getOperatorStateStore().getListState(new api.ListStateDescriptor('_default_'));
      if (context.isRestored()) fn.restoreState(listOf(state.get()));
    }),
    snapshotState: calling(fn.snapshotState, (context: api.FunctionSnapshotContext) => {
      const items = fn.snapshotState(toLong(context.getCheckpointId()), toLong(context.getCheckpointTimestamp()));
      state.update(items ? [...each(items)] : []);
    }),
  };
}

function listenerMethods(fn: CheckpointListener & { notifyCheckpointComplete(id: bigint): void }): object {
  return {
    notifyCheckpointComplete: calling(fn.notifyCheckpointComplete, (id: number) =>
      fn.notifyCheckpointComplete(toLong(id)),
    ),
    notifyCheckpointAborted: calling(fn.notifyCheckpointAborted, (id: number) =>
      fn.notifyCheckpointAborted(toLong(id)),
    ),
  };
}

/** State handles, metrics, formats and other tools are not the learner's data. */
const TOOL =
  /^(org\.(?!apache\.flink\.(api\.java\.tuple|types)\.)|com\.(fasterxml|google)\.|java\.(text|time\.format|util\.(function|regex))\.|java\.util\..*(Random|Comparator)$)/;

function isData(field: FieldInfo): boolean {
  const type = rawClass(field.type);
  return isWritten(field) && (type.isOwn || !TOOL.test(type.name));
}

function shownFields(fn: object): object {
  const shown = Object.create(null);
  for (const field of classOf(fn).instanceFields.filter(isData)) {
    const { name } = rawClass(field.type);
    const get = (): unknown => shownAs(name, (fn as Record<string, unknown>)[field.property]);
    Object.defineProperty(shown, field.name, { get, enumerable: true, configurable: true });
  }
  return shown;
}

/** What the engine calls around a function's own work, as far as the function has it. */
export function lifecycle(fn: object): object {
  const listens = isInstance(fn, 'org.apache.flink.api.common.state.CheckpointListener');
  return {
    [SHOWN_FIELDS]: shownFields(fn),
    ...(isInstance(fn, `${COMMON}.RichFunction`) && richMethods(fn as AbstractRichFunction)),
    ...(isInstance(fn, `${CHECKPOINT}.ListCheckpointed`) && listCheckpointedMethods(fn as ListCheckpointed)),
    ...(isInstance(fn, `${CHECKPOINT}.CheckpointedFunction`) && checkpointedMethods(fn as Checkpointed)),
    ...(listens && listenerMethods(fn as never)),
  };
}

defineInterfaces(CHECKPOINT, 'CheckpointedFunction', 'ListCheckpointed');
define('org.apache.flink.api.common.state', { CheckpointListener });
define(STATE, {
  CheckpointListener: class extends CheckpointListener {},
  FunctionInitializationContext,
  ManagedInitializationContext: FunctionInitializationContext,
  FunctionSnapshotContext,
  ManagedSnapshotContext: FunctionSnapshotContext,
});
