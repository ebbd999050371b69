import type * as api from '../../../../api';
import { flinkText } from '../../../../messages/en/java/flink';
import { define } from '../../../core';
import { checkNotNull, objection } from '../objections';
import type { StateDescriptor } from './descriptors';
import { BroadcastState, handleFor } from './handles';

function open<Store>(store: Store, getter: keyof Store, descriptor: StateDescriptor): object {
  return handleFor(descriptor, (store[getter] as (descriptor: StateDescriptor) => api.State)(descriptor));
}

export class KeyedStateStore {
  private readonly kinds = new Map<string, string>();

  constructor(private readonly store: api.KeyedStateStore) {}

  getState(descriptor: StateDescriptor): object {
    return this.stateFor('getState', descriptor);
  }

  getListState(descriptor: StateDescriptor): object {
    return this.stateFor('getListState', descriptor);
  }

  getMapState(descriptor: StateDescriptor): object {
    return this.stateFor('getMapState', descriptor);
  }

  getReducingState(descriptor: StateDescriptor): object {
    return this.stateFor('getReducingState', descriptor);
  }

  getAggregatingState(descriptor: StateDescriptor): object {
    return this.stateFor('getAggregatingState', descriptor);
  }

  private stateFor(getter: keyof api.KeyedStateStore, descriptor: StateDescriptor): object {
    const { name, kind } = checkNotNull(descriptor, 'The state properties must not be null').spec;
    const earlier = this.kinds.get(name) ?? kind;
    if (earlier !== kind)
      throw objection(
        'ClassCastException',
        `The ${earlier} state "${name}" cannot be cast to a ${kind} state`,
        flinkText.stateNameTaken,
      );
    this.kinds.set(name, kind);
    return open(this.store, getter, descriptor);
  }
}

export class OperatorStateStore {
  constructor(private readonly store: api.OperatorStateStore) {}

  getListState(descriptor: StateDescriptor): object {
    return open(this.store, 'getListState', descriptor);
  }

  /** Its name before Flink 1.3. */
  getOperatorState(descriptor: StateDescriptor): object {
    return this.getListState(descriptor);
  }

  getUnionListState(descriptor: StateDescriptor): object {
    return open(this.store, 'getUnionListState', descriptor);
  }

  getBroadcastState(descriptor: StateDescriptor): BroadcastState {
    return new BroadcastState(this.store.getBroadcastState(descriptor as never) as never);
  }
}

define('org.apache.flink.api.common.state', { KeyedStateStore, OperatorStateStore });
