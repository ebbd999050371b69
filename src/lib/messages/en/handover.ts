interface Row {
  to: string | null;
  fate: 'restored' | 'left-over' | 'finished' | 'other-kind' | 'other-windows' | 'regrouped';
  unread: string[];
  states: { name: string; owner: string; entries: number }[];
  timers: number;
  offsets: boolean;
}

const OWN_NAMES: Record<string, string> = {
  'window-contents': 'window contents',
  rolling: 'running result',
  'join-buffer': 'buffered records',
  trigger: 'trigger state',
};
const stateName = ({ name, owner }: Row['states'][number]) =>
  owner === 'user' ? `'${name}'` : (OWN_NAMES[owner] ?? name.replace('-', ' '));

/** What the restart dialog says of the saved state, before the restart. */
export const handoverText = {
  title: 'What happens to the saved state',
  trying: 'Trying the restart…',
  unknown: 'The trial run stopped before the restart, so its outcome is not known.',
  starts: 'The job starts, and all saved state finds its operator.',
  startsWithLoss: 'The job starts, but it loses saved state.',
  refused: 'The job does not start.',
  fails: 'The job starts, and then fails.',
  savedBy: 'Saved by',
  holds: 'State (entries)',
  goesTo: 'Goes to',
  uid: (uid: string | null) => (uid === null ? 'no uid' : `uid '${uid}'`),
  contents: ({ states, timers, offsets, fate }: Row) =>
    fate === 'finished'
      ? 'none any more'
      : [
          ...(offsets ? ['read positions'] : []),
          ...states.map((state) => `${stateName(state)}\u00a0(${state.entries})`),
          ...(timers > 0 || (states.length === 0 && !offsets) ? [`timers\u00a0(${timers})`] : []),
        ].join(', '),
  unread: ({ unread }: Row) => `The new code never asks for ${unread.map((name) => `'${name}'`).join(', ')}.`,
  fate: ({ to, fate }: Row, skipsState: boolean) =>
    ({
      restored: `${to}`,
      'left-over': skipsState ? 'Left over, and dropped' : 'Left over: no operator has its id',
      finished: `${to}, which had finished and does not run again`,
      'other-kind': `${to}, another kind of operator, which may never read it`,
      'other-windows': `${to}, where saved windows may never fire, since sessions are stored in another way`,
      regrouped: `${to}, which now has other key groups and will miss most keys. Set its old max parallelism.`,
    })[fate],
};
