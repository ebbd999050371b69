import type * as api from '../../../../api';
import { define } from '../../../core';
import { checkNotNull } from '../objections';
import type { StateDescriptor } from './descriptors';
import { BroadcastState, handleFor } from './handles';

function open<Store>(store: Store, getter: keyof Store, descriptor: StateDescriptor): object {
  checkNotNull(descriptor, 'The state properties must not be null');
  return handleFor(descriptor, (store[getter] as (descriptor: StateDescriptor) => api.State)(descriptor));
}

export class KeyedStateStore {
  constructor(private readonly store: api.KeyedStateStore) {}

  getState(descriptor: StateDescriptor): object {
    return open(this.store, 'getState', descriptor);
  }

  getListState(descriptor: StateDescriptor): object {
    return open(this.store, 'getListState', descriptor);
  }

  getMapState(descriptor: StateDescriptor): object {
    return open(this.store, 'getMapState', descriptor);
  }

  getReducingState(descriptor: StateDescriptor): object {
    return open(this.store, 'getReducingState', descriptor);
  }

  getAggregatingState(descriptor: StateDescriptor): object {
    return open(this.store, 'getAggregatingState', descriptor);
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
