import type { StateSpec } from '../../../../api/graph';
import { flinkText } from '../../../../messages/en/java/flink';
import { define, exception, isInstance, JavaClass } from '../../../core';
import { checkNotNull, objection } from '../objections';
import { typeOfClass } from '../types/extraction';
import { dataTypeOf } from '../types/saved-types';
import { extracting, typeFrom, type TypeToken } from '../types/tokens';
import { ContainerTypeInfo } from '../types/type-information';
import { deepCopy } from '../values/deep-copy';
import { StateTtlConfig } from './ttl';

function checkType(token: TypeToken): void {
  if (!(checkNotNull(token, 'type information must not be null') instanceof JavaClass)) return;
  const type = token as JavaClass;
  extracting(
    () => typeOfClass(type),
    (cause) =>
      objection(
        'RuntimeException',
        `Could not create the type information for '${type.name}'.`,
        flinkText.classIsRaw,
        cause,
      ),
  );
}

/** The engine reads `spec`, and calls the job's reduce or aggregate function as it is. */
export abstract class StateDescriptor {
  readonly spec: StateSpec;
  private ttl = StateTtlConfig.DISABLED;

  constructor(
    kind: StateSpec['kind'],
    name: string,
    types: TypeToken[],
    fn: object | null = null,
    defaultValue: unknown = null,
  ) {
    this.spec = { kind, name: checkNotNull(name, 'name must not be null'), ttl: null, defaultValue, fn };
    types.forEach(checkType);
    const parts = types.map(typeFrom);
    this.spec.type = dataTypeOf(kind === 'map' ? new ContainerTypeInfo('Map', parts) : parts[0]);
  }

  getName(): string {
    return this.spec.name;
  }

  getDefaultValue(): unknown {
    return deepCopy(this.spec.defaultValue);
  }

  enableTimeToLive(config: StateTtlConfig): void {
    this.ttl = checkNotNull(config);
    this.spec.ttl = config.isEnabled() ? config.spec : null;
    // Flink wraps state that has a TTL in a descriptor of its own, which has no default.
    if (this.spec.ttl) this.spec.defaultValue = null;
  }

  getTtlConfig(): StateTtlConfig {
    return this.ttl;
  }
}

export class ValueStateDescriptor extends StateDescriptor {
  constructor(name: string, type: TypeToken, defaultValue?: unknown) {
    super('value', name, [type], null, defaultValue);
  }
}

export class ListStateDescriptor extends StateDescriptor {
  constructor(name: string, type: TypeToken) {
    super('list', name, [type]);
  }
}

class MapStateDescriptor extends StateDescriptor {
  constructor(name: string, keyType: TypeToken, valueType: TypeToken) {
    super('map', name, [keyType, valueType]);
  }
}

class ReducingStateDescriptor extends StateDescriptor {
  constructor(name: string, fn: object, type: TypeToken) {
    super('reducing', name, [type], checkNotNull(fn));
    if (isInstance(fn, 'org.apache.flink.api.common.functions.RichFunction'))
      throw exception('UnsupportedOperationException', 'ReduceFunction of ReducingState can not be a RichFunction.');
  }

  getReduceFunction(): object {
    return this.spec.fn!;
  }
}

class AggregatingStateDescriptor extends StateDescriptor {
  constructor(name: string, fn: object, type: TypeToken) {
    super('aggregating', name, [type], checkNotNull(fn));
  }

  getAggregateFunction(): object {
    return this.spec.fn!;
  }
}

define('org.apache.flink.api.common.state', {
  StateDescriptor,
  ValueStateDescriptor,
  ListStateDescriptor,
  MapStateDescriptor,
  ReducingStateDescriptor,
  AggregatingStateDescriptor,
});
