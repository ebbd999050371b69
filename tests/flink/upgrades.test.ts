import { beforeAll, describe, expect, test, vi } from 'vitest';
import { chainFrom, layOut, taskName } from '../../src/lib/engine/upgrades/layout';
import { flinkName } from '../../src/lib/java/library/flink/names';
import { loadJava } from '../../src/lib/runner/java/node';
import { runSketch } from '../../src/lib/runner/run-sketch';
import { parseSketch } from '../../src/lib/sketch';
import { bySink } from '../conformance/cases';
import recorded from './recorded/upgrades.json';
import { UPGRADES } from './upgrades';

vi.mock('../../src/lib/engine/upgrades/layout', { spy: true });
beforeAll(loadJava);

/** As Upgrades.java writes them. */
function tasksOf({ parts }) {
  const describeTask = (head) => {
    const ids = chainFrom(head).map(({ id }) => id);
    return `${head.node.maxParallelism ?? -1} ${ids.sort()} ${taskName(head, (node) => flinkName(node, node.keyed))}`;
  };
  const heads = parts.filter(({ chained }) => !chained);
  return heads.map(describeTask).sort();
}

describe('Java jobs and their edits give what Flink gave', () => {
  test.each(UPGRADES)('$name', ({ name, before, after, from, skipsState }) => {
    const flink = recorded[name];
    expect(flink, `run: npm run flink -- upgrades ${name}`).toBeDefined();
    const restart = { at: 8000, do: 'restart', from, code: after, allowNonRestoredState: skipsState };
    const actions = after ? [{ at: 1000, do: from }, restart] : [];
    vi.mocked(layOut).mockClear();
    const result = runSketch(
      parseSketch({ format: 2, language: 'java', code: before, inputs: {}, actions, until: after ? 10_000 : 1 }),
    );
    expect(result.outcome, result.problem?.message).not.toBeNull();
    expect(tasksOf(vi.mocked(layOut).mock.results[0].value)).toEqual(flink.tasks);
    if (!after) return;
    expect(result.exit, result.problem?.message).toBe(flink.exit);
    if (flink.unsaved) expect(result.problem.message).toContain('no completed savepoint');
    else if (flink.exit === 1)
      expect(result.outcome.failure.name).toMatch(/^(IllegalState|StateMigration|ClassNotFound)Exception$/);
    const lines = result.printed.map(({ text }) => text).filter((text) => text !== 'sent');
    expect(bySink(lines)).toEqual(bySink(flink.printed));
  });
});
