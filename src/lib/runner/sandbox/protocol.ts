import type { Translation } from '../../java/translation';
import type { Sketch } from '../../sketch/types';

/** How many calls in a row are each reported, and how many at most go by unreported otherwise. */
export const CALL_WINDOW = 1000;

/** A sketch on its way to a worker. Large inputs travel as a Blob of JSON, which is shared and not copied. */
export type PackedSketch = Omit<Sketch, 'inputs'> & { inputs: Sketch['inputs'] | Blob };

export type Task =
  /** Each call from `watchFrom` on is reported, for one window. */
  | { kind: 'run'; trace: boolean; watchFrom: number; hungCall?: number }
  | { kind: 'verdict' }
  | { kind: 'crash-everywhere' };

export interface Request {
  task: Task;
  sketch: PackedSketch;
  /** For Java: of the sketch's code, and of each restart's. */
  translations?: Map<string, Translation>;
}

export type Reply =
  | { type: 'call'; call: number; at: number }
  | { type: 'part'; value: unknown }
  | { type: 'done'; value: unknown }
  | { type: 'error'; message: string };
