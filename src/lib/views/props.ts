import type { Frame, Selection } from '../trace';

export const VIEW_NAMES = [
  'timeline',
  'dataflow',
  'timers',
  'state',
  'checkpoints',
  'input',
  'output',
  'outside',
] as const;

export type ViewName = (typeof VIEW_NAMES)[number];

/** What every view is given. A view fills its parent, and changes nothing but through these callbacks. */
export interface ViewProps {
  frame: Frame;
  /** Where the cursor was before, so that a view can show the way there; equal to `frame.step` after a new run. */
  previousStep: number;
  /** How long a movement may take, in ms; 0 for reduced motion and while scrubbing. */
  duration: number;
  /** While a prediction is open, a view says nothing of the steps ahead of the cursor. */
  hidesFuture?: boolean;
  selection: Selection | null;
  onselect: (selection: Selection | null) => void;
  onseek: (step: number) => void;
}
