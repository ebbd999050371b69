import { hasOwnKeys, keyName, recordLabel } from '../../explain';
import type { Fact, Trace } from '../../trace';
import { keyColor } from '../shared/key-color';
import { isReplayed } from '../shared/lineage';

/** How something that travels is drawn. */
export interface Look {
  element: Fact<'sent'>['element'];
  color: string;
  /** A record's value in brief, or a barrier's number. */
  label: string;
  key: string;
  /** The record stems from one that its source read again after a restart. */
  isReplayed?: boolean;
}

const COLORS = {
  watermark: 'var(--watermark)',
  barrier: 'var(--barrier)',
  cancel: 'var(--failure)',
  idle: 'var(--text-3)',
  active: 'var(--text-3)',
  end: 'var(--text-3)',
};

export function markLook(element: keyof typeof COLORS, id: number | null = null): Look {
  return { element, color: COLORS[element], label: element === 'barrier' ? String(id) : '', key: '' };
}

/** `step` is any fact that carries the record. */
export function recordLook(trace: Trace, step: number, key: number, value: unknown, timestamp: number | null): Look {
  const label = recordLabel(value, { key: key < 0 ? undefined : trace.key(key), timestamp }, 8);
  return {
    element: 'record',
    color: key < 0 ? 'var(--text-2)' : keyColor(trace, key),
    label,
    key: keyName(trace, key, 8),
    isReplayed: isReplayed(trace, step),
  };
}

export function sentLook(trace: Trace, { step, element, channel, key, value, mark }: Fact<'sent'>): Look {
  if (element !== 'record') return markLook(element, mark);
  // The one key of windowAll means nothing to a reader.
  return recordLook(trace, step, hasOwnKeys(trace, trace.channels[channel].to) ? key : -1, value, mark);
}

/** A record's key and value, without saying the same thing twice. */
export function fullLabel({ key, label }: Look): string {
  return key === '' || key === label ? label : `${key} ${label}`;
}
