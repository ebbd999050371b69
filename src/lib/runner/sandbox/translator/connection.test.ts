import { beforeEach, expect, test, vi } from 'vitest';
import { Connection } from './connection';

let workers;
let loads;

/** A worker that answers with the code that it is asked about, except for two. */
async function startWorker() {
  if (!loads) throw new TypeError('Failed to fetch');
  const reply = (data) => queueMicrotask(() => worker.onmessage({ data }));
  const worker = {
    asked: [],
    terminate: vi.fn(),
    postMessage({ code }) {
      if (code) worker.asked.push(code);
      if (code !== 'hang') reply(code === 'throw' ? { error: 'RangeError' } : { answer: code });
    },
  };
  workers.push(worker);
  return { worker, binaries: {} };
}

function connect() {
  const connection = new Connection(startWorker);
  return (code, signal) =>
    connection.inTurn(() => connection.ask({ kind: 'translate', code }), signal).catch((error) => error.message);
}

beforeEach(() => {
  vi.useFakeTimers();
  [workers, loads] = [[], true];
});

test('one worker serves every question that is still wanted', async () => {
  const ask = connect();
  const typing = new AbortController();
  const answers = Promise.all([ask('a'), ask('ab', typing.signal), ask('abc')]);
  typing.abort(new Error('superseded'));
  expect(await answers).toEqual(['a', 'superseded', 'abc']);
  expect(workers.map(({ asked }) => asked)).toEqual([['a', 'abc']]);
});

test.each([
  ['hang', 'took too long'],
  ['throw', 'RangeError'],
])('a worker that does %s is ended, and the next question is answered', async (code, message) => {
  const ask = connect();
  const answers = Promise.all([ask(code), ask('a')]);
  await vi.advanceTimersByTimeAsync(21_000);
  expect(await answers).toEqual([expect.stringContaining(message), 'a']);
  expect(workers.map(({ terminate }) => terminate.mock.calls.length)).toEqual([1, 0]);
});

test('a failed load is tried again', async () => {
  const ask = connect();
  loads = false;
  expect(await ask('a')).toContain('could not be loaded');
  loads = true;
  expect(await ask('a')).toBe('a');
});
