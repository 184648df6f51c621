import assert from 'node:assert/strict';
import { test } from 'node:test';
import { WebKitLauncher } from '../../scripts/browsers/webkit-launcher.mjs';
import { serve } from '../support/site.mjs';

test("WebKit's driver is sent no command by a timer, which could overlap a navigation", async (context) => {
  const capabilities = { browserName: 'MiniBrowser', 'wdio:enforceWebDriverClassic': true };
  const commands = [];
  const driver = await serve((request, response) => {
    commands.push(request.url.split('/').at(-1));
    response.end(JSON.stringify({ value: { sessionId: 'one', capabilities } }));
  });
  context.after(() => driver.close());
  context.mock.timers.enable({ apis: ['setInterval'] });
  const { hostname, port } = new URL(driver.url);
  const launcher = new WebKitLauncher({ hostname, port: Number(port), logLevel: 'silent', capabilities });
  await launcher.initialize({ concurrency: 1 });
  await launcher.startSession('first', 'about:blank');
  context.mock.timers.tick(600_000);
  await launcher.startSession('second', 'about:blank');
  await launcher.stop();
  assert.deepEqual(commands.slice(commands.indexOf('url')), ['url', 'url', 'one']);
});
