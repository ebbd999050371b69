import type { Language } from '../../sketch/types';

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

/** Each language has a frame of its own, so that Java's script is loaded only for Java. */
interface Sandbox {
  script: () => Promise<{ default: string }>;
  opening?: Promise<Window>;
  spare?: SandboxWorker;
}

const SANDBOXES: Record<Language, Sandbox> = {
  typescript: { script: () => import('virtual:worker/typescript') },
  java: { script: () => import('virtual:worker/java') },
};

let lastId = 0;

async function openFrame({ script }: Sandbox): Promise<Window> {
  const { default: source } = await script();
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

function startWorker(sandbox: Sandbox, frame: Window): SandboxWorker {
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
      sandbox.spare ??= startWorker(sandbox, frame);
    },
  };
}

function open(sandbox: Sandbox): Promise<Window> {
  return (sandbox.opening ??= openFrame(sandbox).catch((error) => {
    sandbox.opening = undefined;
    throw error;
  }));
}

/** A worker that has run nothing yet. Each serves one task, so no job can leave anything for the next. */
export async function takeWorker(language: Language = 'typescript'): Promise<SandboxWorker> {
  const sandbox = SANDBOXES[language];
  const frame = await open(sandbox);
  const worker = sandbox.spare ?? startWorker(sandbox, frame);
  sandbox.spare = undefined;
  return worker;
}

/** Gets a worker ready ahead of the first run. If that fails, the run tries again and reports it. */
export function warmSandbox(language: Language = 'typescript'): void {
  const sandbox = SANDBOXES[language];
  if (!sandbox.opening)
    open(sandbox).then(
      (frame) => (sandbox.spare ??= startWorker(sandbox, frame)),
      () => {},
    );
}
