// Pages in the browsers of scripts/browsers/old.mjs. Puppeteer hangs on them, so this speaks DevTools itself.
import { spawn } from 'node:child_process';
import { EventEmitter, once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import WebSocket from 'ws';
import { findOldChromium } from '../../scripts/browsers/old.mjs';
import { startSoundServer } from '../../scripts/browsers/services.mjs';
import { HANG_MS } from './until.mjs';

/** These builds start only as one process, which cannot be sandboxed. They load nothing but the tests' own pages. */
const FLAGS = [
  '--headless',
  '--no-sandbox',
  '--single-process',
  '--no-zygote',
  '--disable-gpu',
  '--disable-software-rasterizer',
  // Or Chromium 80 ends at its first sound.
  '--disable-features=AudioServiceOutOfProcess',
  '--disable-background-networking',
  '--autoplay-policy=no-user-gesture-required',
  '--window-size=1000,850',
  '--remote-debugging-port=0',
];

/** A test's `skip` option for a browser that may be missing. In CI none may. */
export function unlessMissing(path, name) {
  if (!path && process.env.REQUIRE_ALL_ENGINES) throw new Error(`${name} is missing. See CONTRIBUTING.md.`);
  return { skip: !path && `${name} is missing` };
}

async function socketOfFirstPage(browser) {
  for await (const line of createInterface(browser.stderr)) {
    const [, host] = /DevTools listening on ws:\/\/([^/]+)/.exec(line) ?? [];
    if (!host) continue;
    const response = await fetch(`http://${host}/json/new`, { method: 'PUT' });
    return new WebSocket((await response.json()).webSocketDebuggerUrl);
  }
  throw new Error('The browser ended as it started');
}

/** Like `openPage`. `problems` collects the page's errors and warnings since the last `goto`. */
export async function openOldChromium(version) {
  await startSoundServer();
  const profile = mkdtempSync(join(tmpdir(), 'turntable-old-'));
  const browser = spawn(findOldChromium(version), [...FLAGS, `--user-data-dir=${profile}`, 'about:blank'], {
    stdio: ['ignore', 'ignore', 'pipe'],
  });
  const exited = once(browser, 'exit');
  const socket = await socketOfFirstPage(browser);
  browser.stderr.resume();
  await once(socket, 'open');
  const messages = new EventEmitter();
  socket.on('message', (text) => {
    const message = JSON.parse(text);
    messages.emit(`${message.id ?? message.method}`, message);
  });

  let lastId = 0;
  const next = async (name) => (await once(messages, name, { signal: AbortSignal.timeout(2 * HANG_MS) }))[0];
  async function send(method, params) {
    const id = ++lastId;
    socket.send(JSON.stringify({ id, method, params }));
    const { result, error } = await next(`${id}`);
    if (error) throw new Error(`${method}: ${error.message}`);
    return result;
  }

  const problems = [];
  messages.on('Runtime.exceptionThrown', ({ params }) =>
    problems.push(params.exceptionDetails.exception?.description),
  );
  messages.on('Runtime.consoleAPICalled', ({ params }) => problems.push(params.args[0]?.value));
  messages.on('Log.entryAdded', ({ params: { entry } }) => {
    if (entry.source === 'security') problems.push(entry.text);
  });
  for (const domain of ['Page', 'Runtime', 'Log']) await send(`${domain}.enable`);

  const pointer = { x: 0, y: 0, button: 'none', buttons: 0 };
  const mouse = (type, changes) =>
    send('Input.dispatchMouseEvent', { type, clickCount: 1, ...Object.assign(pointer, changes) });

  return {
    problems,
    async goto(url) {
      problems.length = 0;
      await Promise.all([next('Page.loadEventFired'), send('Page.navigate', { url })]);
    },
    async evaluate(work, ...args) {
      const expression = `(${work})(...${JSON.stringify(args)})`;
      const answer = await send('Runtime.evaluate', { expression, awaitPromise: true, returnByValue: true });
      if (answer.exceptionDetails) throw new Error(answer.exceptionDetails.exception.description);
      return answer.result.value;
    },
    screenshot: async () => (await send('Page.captureScreenshot')).data,
    mouse: {
      move: (x, y) => mouse('mouseMoved', { x, y, button: pointer.buttons ? 'left' : 'none' }),
      down: () => mouse('mousePressed', { button: 'left', buttons: 1 }),
      up: () => mouse('mouseReleased', { button: 'left', buttons: 0 }),
    },
    async close() {
      socket.terminate();
      browser.kill('SIGKILL');
      await exited;
      rmSync(profile, { recursive: true, force: true, maxRetries: 3 });
    },
  };
}
