/** No network of any kind. Workers made from a blob inherit this policy. WebKit needs a job's script in a blob too. */
const POLICY = `default-src 'none'; script-src 'unsafe-inline' 'unsafe-eval' blob:; worker-src blob:`;

/** All that runs in the frame itself: it starts and ends workers for the page, and never listens to them. */
const RELAY = `
  const workers = new Map();
  let url;
  onmessage = ({ source, data, ports }) => {
    if (source !== parent) return;
    if (data.source) url = URL.createObjectURL(new Blob([data.source], { type: 'text/javascript' }));
    if (data.start) {
      workers.set(data.start, new Worker(url));
      workers.get(data.start).postMessage(null, ports);
    }
    if (data.end) {
      workers.get(data.end)?.terminate();
      workers.delete(data.end);
    }
  };`;

export interface SandboxWorker {
  port: MessagePort;
  end(): void;
}

let opening: Promise<Window> | undefined;
let spare: SandboxWorker | undefined;
let lastId = 0;

async function openFrame(): Promise<Window> {
  const { default: source } = await import('virtual:sandbox-worker');
  const frame = document.createElement('iframe');
  // Without allow-same-origin the frame has an origin of its own, and so none of the page's storage.
  frame.sandbox.add('allow-scripts');
  frame.hidden = true;
  frame.srcdoc = `<meta http-equiv="Content-Security-Policy" content="${POLICY}"><script>${RELAY}</script>`;
  await new Promise((loaded) => {
    frame.onload = loaded;
    document.body.append(frame);
  });
  frame.contentWindow!.postMessage({ source }, '*');
  return frame.contentWindow!;
}

function startWorker(frame: Window): SandboxWorker {
  const id = ++lastId;
  const { port1: port, port2 } = new MessageChannel();
  frame.postMessage({ start: id }, '*', [port2]);
  return {
    port,
    end() {
      port.onmessage = null;
      port.close();
      frame.postMessage({ end: id }, '*');
      // Warming the next worker only now leaves the processor to the job while it runs.
      spare ??= startWorker(frame);
    },
  };
}

/** A worker that has run nothing yet. Each serves one task, so no job can leave anything for the next. */
export async function takeWorker(): Promise<SandboxWorker> {
  opening ??= openFrame().catch((error) => {
    opening = undefined;
    throw error;
  });
  const frame = await opening;
  const worker = spare ?? startWorker(frame);
  spare = undefined;
  return worker;
}

/** Gets a worker ready ahead of the first run. If that fails, the run tries again and reports it. */
export function warmSandbox(): void {
  if (!opening)
    takeWorker().then(
      (worker) => (spare ??= worker),
      () => {},
    );
}
