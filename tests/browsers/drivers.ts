import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { connect, createServer, type AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';

/** The WebDriver commands in use, each with its name in Firefox's Marionette and its route over HTTP. */
const COMMANDS = {
  goto: ['Navigate', 'POST', 'url'],
  execute: ['ExecuteScript', 'POST', 'execute/sync'],
  act: ['PerformActions', 'POST', 'actions'],
  resize: ['SetWindowRect', 'POST', 'window/rect'],
  screenshot: ['TakeScreenshot', 'GET', 'screenshot'],
} as const;

export interface Driver {
  send(command: keyof typeof COMMANDS, body?: object): Promise<unknown>;
  quit(): Promise<void>;
}

async function freePort(): Promise<number> {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  await new Promise((resolve) => server.close(resolve));
  return port;
}

/** Starts a program with a home of its own, and waits until it listens. `quit` ends it with its children. */
async function start(port: number, command: (home: string) => string[]) {
  const home = mkdtempSync(join(tmpdir(), 'tidemark-browser-'));
  const [program, ...args] = command(home);
  const child = spawn(program, args, { detached: true, stdio: 'ignore', env: { ...process.env, HOME: home } });
  await once(child, 'spawn').catch(() => Promise.reject(new Error(`${program} is not installed; see .ci/run.`)));
  const quit = async () => {
    if (child.exitCode === null && process.kill(-child.pid!)) await once(child, 'exit');
    rmSync(home, { recursive: true, force: true, maxRetries: 10 });
  };
  while (child.exitCode === null) {
    const socket = connect(port, '127.0.0.1');
    if (await once(socket, 'connect').catch(() => false)) return { socket, quit };
    await sleep(200);
  }
  throw new Error(`${program} ended with code ${child.exitCode}.`);
}

/** Debian has no geckodriver, so this speaks to Firefox itself. A message is its length, a colon and JSON. */
export async function firefox(): Promise<Driver> {
  const port = await freePort();
  const { socket, quit } = await start(port, (home) => {
    // Scrollbars that take room, as on Windows, show up any that are needless.
    const prefs = { 'marionette.port': port, 'widget.gtk.overlay-scrollbars.enabled': false };
    const lines = Object.entries(prefs).map(([name, value]) => `user_pref("${name}", ${value});`);
    writeFileSync(join(home, 'user.js'), lines.join('\n'));
    return ['firefox-esr', '--headless', '--marionette', '--profile', home];
  });
  let received = Buffer.alloc(0);
  const chunks = socket[Symbol.asyncIterator]();
  async function next() {
    for (;;) {
      const start = received.indexOf(':') + 1;
      const end = start + Number(received.subarray(0, start - 1).toString());
      if (start > 0 && received.length >= end) {
        const message = JSON.parse(received.subarray(start, end).toString());
        received = received.subarray(end);
        return message;
      }
      received = Buffer.concat([received, (await chunks.next()).value]);
    }
  }
  async function call(name: string, body: object = {}) {
    const message = JSON.stringify([0, 1, `WebDriver:${name}`, body]);
    socket.write(`${Buffer.byteLength(message)}:${message}`);
    const [, , error, result] = await next();
    if (error) throw new Error(error.message);
    return result?.value;
  }
  await next();
  await call('NewSession');
  return { send: (command, body) => call(COMMANDS[command][0], body), quit: () => (socket.destroy(), quit()) };
}

export async function webkit(): Promise<Driver> {
  const port = await freePort();
  const screen = ['xvfb-run', '--auto-servernum', '--server-args=-screen 0 1600x1000x24'];
  const { socket, quit } = await start(port, () => [...screen, 'WebKitWebDriver', `--port=${port}`]);
  socket.destroy();
  async function call(method: string, path: string, body: object = {}) {
    const options = { method, body: method === 'POST' ? JSON.stringify(body) : undefined };
    const { value } = await (await fetch(`http://127.0.0.1:${port}/${path}`, options)).json();
    if (value?.error) throw new Error(`${value.error}: ${value.message}`);
    return value;
  }
  const { sessionId } = await call('POST', 'session', { capabilities: {} });
  return {
    send: (command, body) => call(COMMANDS[command][1], `session/${sessionId}/${COMMANDS[command][2]}`, body),
    quit,
  };
}
