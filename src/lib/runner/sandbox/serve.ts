import { buffersOf } from '../../trace/tables';
import { compareWithFaultFree, crashEverywhere } from '../faults';
import { runSketch } from '../run-sketch';
import { heartbeat } from './heartbeat';
import { unpack } from './pack';
import type { Reply, Request } from './protocol';

type Post = (reply: Reply, transfer?: Transferable[]) => void;

// Taken before any job runs, since a job may replace them.
const now = performance.now.bind(performance);

async function serve({ task, sketch: packed }: Request, post: Post): Promise<void> {
  const sketch = await unpack(packed);
  const onCall = heartbeat(task.kind === 'run' ? task.watchFrom : Infinity, post, now);
  if (task.kind === 'run') {
    const result = runSketch(sketch, { trace: task.trace, hungCall: task.hungCall, onCall });
    post({ type: 'done', value: result }, result.trace ? buffersOf(result.trace) : []);
  } else if (task.kind === 'verdict') {
    const result = runSketch(sketch, { trace: false, onCall });
    post({ type: 'done', value: compareWithFaultFree(sketch, result, { onCall }) });
  } else {
    for (const { step, total, verdict } of crashEverywhere(sketch, { onCall })) {
      post({ type: 'part', value: { step, total, outcome: verdict.outcome } });
    }
    post({ type: 'done', value: null });
  }
}

/** Makes this worker wait for its task. `prepare` sees the request before any job runs. */
export function serveOneTask(prepare?: (request: Request) => void): void {
  self.onmessage = ({ ports: [port] }) => {
    const post = port.postMessage.bind(port) as Post;
    // A job has no use for these, and could only flood the frame with them.
    Object.assign(self, { onmessage: null, postMessage: undefined, Worker: undefined });
    port.onmessage = ({ data }) => {
      prepare?.(data);
      serve(data, post).catch((error) => post({ type: 'error', message: String(error) }));
    };
  };
}
