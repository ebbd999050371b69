import { graphEdits } from './graph-edits';
import { javaJob } from './java-job';
import { snapshotContents } from './snapshots';
import { stateEdits } from './state-edits';

export const UPGRADES = Object.entries({ ...graphEdits, ...stateEdits, ...snapshotContents }).map(([name, pair]) => ({
  name,
  before: javaJob('before', pair.before),
  after: pair.after && javaJob('after', pair.after),
  from: pair.from ?? ('savepoint' as const),
  skipsState: pair.skipsState ?? false,
}));
