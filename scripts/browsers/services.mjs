// What the browsers need around them on Linux. Each service ends with this process.
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { until } from '../../test/support/until.mjs';
import { findBrowser, onPath } from './find.mjs';

const children = [];
process.on('exit', () => children.forEach((child) => child.kill()));

function startService(command, args, options) {
  const child = spawn(command, args, { stdio: 'ignore', ...options });
  child.unref();
  children.push(child);
  return child;
}

export async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

/** A silent output that the benchmark can record. Without any output, Firefox keeps its AudioContext suspended. */
export async function startSoundServer() {
  if (process.env.TEST_SOUND_SERVER || !onPath('pulseaudio')) return;
  const home = mkdtempSync(join(tmpdir(), 'turntable-pulse-'));
  const socket = join(home, 'socket');
  const settings = join(home, 'daemon.conf');
  // Chromium plays at the server's usual rate, and not at its output's.
  writeFileSync(settings, 'default-sample-rate = 48000');
  const modules = [
    'module-null-sink rate=48000 format=float32le norewinds=1',
    `module-native-protocol-unix auth-anonymous=1 socket=${socket}`,
  ];
  const server = startService(
    'pulseaudio',
    ['-n', '--exit-idle-time=-1', ...modules.map((module) => `--load=${module}`)],
    {
      env: { ...process.env, HOME: home, XDG_RUNTIME_DIR: home, PULSE_CONFIG: settings },
    },
  );
  process.on('exit', () => {
    // At once, or it may still be writing there.
    server.kill('SIGKILL');
    rmSync(home, { recursive: true, force: true, maxRetries: 3 });
  });
  await until(() => existsSync(socket), 'PulseAudio');
  process.env.PULSE_SERVER = process.env.TEST_SOUND_SERVER = `unix:${socket}`;
}

/** Starts a service that prints where it can be reached, and gives that. */
async function addressOf(command, args) {
  const { stdout } = startService(command, args, { stdio: ['ignore', 'pipe', 'ignore'] });
  const [address] = await once(stdout, 'data');
  stdout.unref();
  return String(address).trim();
}

export async function startDisplay() {
  if (!onPath('Xvfb')) return process.env.DISPLAY;
  return `:${await addressOf('Xvfb', ['-displayfd', '1', '-screen', '0', '1280x1024x24', '-nolisten', 'tcp'])}`;
}

export const startMessageBus = () => addressOf('dbus-daemon', ['--session', '--print-address']);

/**
 * As root, WebKitGTK gives its main thread real-time priority and its sound none. On two cores the page then keeps the
 * sound, other browsers and its own helper threads waiting, for up to a second.
 */
function atOrdinaryPriority(command, args) {
  const options = ['--bounding-set=-sys_nice', '--inh-caps=-sys_nice'];
  const canDrop = spawnSync('setpriv', [...options, 'true']).status === 0;
  return canDrop ? ['setpriv', [...options, command, ...args]] : [command, args];
}

/** Starts WebKit's driver and returns its port. */
export async function startWebKitDriver() {
  const port = await freePort();
  startService(...atOrdinaryPriority(await findBrowser('webkit'), [`--port=${port}`]), {
    env: {
      ...process.env,
      DISPLAY: await startDisplay(),
      GDK_BACKEND: 'x11',
      // That display has no GPU, and painting through an imitation of one is slower.
      WEBKIT_SKIA_ENABLE_CPU_RENDERING: '1',
    },
  });
  await until(() => fetch(`http://127.0.0.1:${port}/status`).catch(() => false), 'WebKitWebDriver');
  return port;
}
