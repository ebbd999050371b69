import { number } from '../number';

/** Units and names, which captions and views put into their own sentences. */
export const words = {
  minTime: 'Long.MIN_VALUE',
  maxTime: 'Long.MAX_VALUE',
  noTimestamp: 'no timestamp',
  units: { day: 'd', hour: 'h', minute: 'min', second: 's', millisecond: 'ms' },
  byteUnits: ['B', 'kB', 'MB', 'GB'],
  number,
  globalWindow: 'the global window',
  job: 'the job',
  subtask: (operator: string, number: number) => `${operator} #${number}`,
  repeatedName: (name: string, number: number) => `${name} (${number})`,
  partitionLabel: (index: number) => `partition ${index}`,
  partition: (label: string, source: string) => `${label} of ${source}`,
  namedPartition: (name: string) => `partition ${name}`,
  channel: (from: string, to: string) => `${from} → ${to}`,
  /** Sets an operator's or a state's name apart from the words around it. */
  named: (name: string) => `“${name}”`,
  checkpoint: (id: number) => `checkpoint ${id}`,
  savepoint: (id: number) => `savepoint ${id}`,
  window: (name: string) => (name.startsWith('[') ? `window ${name}` : name),
  sentence: (clause: string) => (/[.!?…]$/.test(clause) ? clause : `${clause}.`),
  key: (key: string) => `key ${key}`,
  ofKey: (thing: string, key: string) => `${thing} of key ${key}`,
};
