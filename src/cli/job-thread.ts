import { parentPort, workerData } from 'node:worker_threads';
import { runSketch } from '../lib/runner/run-sketch';
import type { JobRequest } from './watched-run';

const { sketch, translations, hungCall, progress } = workerData as JobRequest;
if (translations) (await import('../lib/runner/java')).useJava((code) => translations.get(code)!);
const notes: string[] = [];
const result = runSketch(sketch, {
  trace: false,
  hungCall,
  onCall: (call) => void Atomics.store(progress, 0, call),
  onLog: (text) => notes.push(text),
});
Atomics.store(progress, 0, -1);
parentPort!.postMessage({ ...result, notes });
