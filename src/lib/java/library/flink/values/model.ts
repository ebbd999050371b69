import type { ValueModel } from '../../../../data/model';
import { flinkText } from '../../../../messages/en/java/flink';
import {
  CLASS,
  classOf,
  Enum,
  equals,
  hashCode,
  Integer,
  Long,
  NotSimulated,
  toText,
  type JavaArray,
} from '../../../core';
import { objection } from '../objections';
import { isOutdated } from './deep-copy';
import { copyRecord, kindOf } from './kinds';
import { Tuple } from './tuples';

/** The engine's own lists and records have no Java class. */
const isEngines = (value: object): boolean =>
  Array.isArray(value) ? !(value as JavaArray).component : !(CLASS in value);

/** The meaning of Java's objects, for one run. */
export function javaValues(): ValueModel {
  /** One sample of each group of equal keys, by hash. */
  const samples = new Map<number, object[]>();

  function identityByEquals(value: object): string {
    const own = isOutdated(classOf(value)) ? (copyRecord(value) as object) : value;
    // Such a key is found again only by being the same object, and the engine keeps a copy.
    if (!('equals' in own && 'hashCode' in own))
      throw new NotSimulated(flinkText.keyByIdentity(classOf(own).simpleName));
    const hash = hashCode(own);
    const rivals = samples.get(hash) ?? [];
    samples.set(hash, rivals);
    const place = rivals.findIndex((rival) => equals(own, isOutdated(classOf(rival)) ? copyRecord(rival) : rival));
    return `#${hash}.${place >= 0 ? place : rivals.push(copyRecord(own) as object) - 1}`;
  }

  function identity(value: unknown): string {
    if (typeof value !== 'object' || value === null)
      return typeof value === 'string' ? JSON.stringify(value) : String(value);
    if (value instanceof Integer) return `i${value.value}`;
    if (value instanceof Long) return `l${value.value}`;
    if (value instanceof Tuple && !classOf(value).isOwn) return `(${value.fields().map(identity).join()})`;
    if (value instanceof Enum) return `${classOf(value).name}.${value.constantName}`;
    return isEngines(value) ? `{${Object.entries(value).flat().map(identity).join()}}` : identityByEquals(value);
  }

  return {
    copy: copyRecord,
    text(value) {
      if (value === null) throw objection('NullPointerException', null, flinkText.printsNull);
      return toText(value);
    },
    identity,
    hash: hashCode,
    outline: (value) => kindOf(value).outline(value as never),
  };
}

/** A value that can leave the worker: a Java object becomes its text. */
export function exported(value: unknown): unknown {
  if (typeof value !== 'object' || value === null) return value;
  if (!isEngines(value)) return toText(value);
  if (Array.isArray(value)) return value.map(exported);
  return Object.fromEntries(Object.entries(value).map(([name, part]) => [name, exported(part)]));
}
