import { number as count } from './number';

export const transportText = {
  label: 'Playback',
  play: 'Play',
  pause: 'Pause',
  toStart: 'Go to the start',
  toEnd: 'Go to the end',
  nextEvent: 'Next event',
  previousEvent: 'Previous event',
  nextStep: 'Next fine step',
  previousStep: 'Previous fine step',
  nextMark: 'Next mark on the scrubber',
  previousMark: 'Previous mark on the scrubber',
  clearSelection: 'Clear the selection',
  speed: 'Speed',
  times: (speed: number) => `${speed}×`,
  scrubber: 'Place in the run',
  position: (event: number, events: number) => `event ${count(event)} of ${count(events)}`,
  status: {
    running: 'Running',
    restarting: 'Restarting',
    finished: 'Finished',
    failed: 'Failed',
    cancelled: 'Cancelled',
    stopped: 'Stopped',
  },
  marks: {
    fired: 'A window or timer fires',
    dropped: 'A record is dropped',
    checkpoint: 'A checkpoint completes',
    crash: 'The job fails',
  },
  help: {
    title: 'Keys and marks',
    about:
      'An event is a record, timer, watermark, barrier or fault with all that it causes. A fine step is one thing that happens within it.',
    keys: 'Keys',
    marks: 'Marks on the scrubber',
    space: 'Space',
    shift: 'Shift',
    typing: 'Keys do not act while you type. In the editor, Escape and then Tab moves on.',
  },
};
