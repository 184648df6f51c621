// `npm test`: the browser tests (*.test.js), then the tests that drive browsers and tools from Node (*.test.mjs).
// With --quick: one engine, and without the slow tests.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync } from 'node:fs';
import { relative } from 'node:path';
import { startTestRunner } from '@web/test-runner';
import { availableEngines, ENGINES } from './browsers/find.mjs';
import { getChromium } from './browsers/get-chromium.mjs';

const QUICK = process.argv.includes('--quick');
/** They wait for real playback, record the speakers, go through a long table of layouts, or load the package or whole pages. */
const SLOW =
  /(record-player.((?!changes|together)[\w-]+)|record-deck|inheritance|sizing)\.test|^(package|pages)\b/;

const FROZEN = /Timed out stopping the browser page|unable to create and start a test page/;

const testFiles = (ending) =>
  readdirSync('test', { recursive: true })
    .filter((file) => file.endsWith(ending) && !(QUICK && SLOW.test(file)))
    .sort()
    .map((file) => `test/${file.replaceAll('\\', '/')}`);

const totals = { passed: 0, failed: 0, skipped: 0 };
/** Named again at the end, since a CI log may keep only its last lines. */
const failures = [];
const testsOf = (suite) => (suite ? [...suite.tests, ...suite.suites.flatMap(testsOf)] : []);

async function runBrowserTests() {
  const argv = ['--files', ...testFiles('.test.js')];
  const runner = await startTestRunner({ autoExitProcess: false, argv });
  runner.sessions.on('session-status-updated', ({ browser, testFile, errors }) => {
    if (!errors.some(({ message }) => FROZEN.test(message))) return;
    // Each later file would wait out its own timeouts, for an hour in all.
    console.error(`\n${browser.name} stopped answering in ${testFile}, so the run ends here.`);
    process.exit(1);
  });
  const passed = await new Promise((resolve) => runner.on('stopped', resolve));
  for (const session of runner.sessions.all()) {
    const where = `${relative('.', session.testFile)} in ${session.browser.name}`;
    for (const { name, skipped, passed, error } of testsOf(session.testResults)) {
      totals[skipped ? 'skipped' : passed ? 'passed' : 'failed']++;
      if (!skipped && !passed) failures.push(`${where}: ${name}: ${error?.message}`);
    }
    totals.failed += session.errors.length;
    failures.push(...session.errors.map(({ message }) => `${where}: ${message}`));
  }
  if (!passed) totals.failed ||= 1;
}

async function runNodeTests() {
  // One at a time, because they share the sound output.
  for (const file of testFiles('.test.mjs')) {
    const child = spawn(process.execPath, ['--test', '--test-reporter=spec', file], {
      stdio: ['ignore', 'pipe', 'inherit'],
      env: { ...process.env, NO_COLOR: '1', FORCE_COLOR: undefined },
    });
    let output = '';
    child.stdout.setEncoding('utf8').on('data', (text) => (output += text));
    const [exitCode] = await once(child, 'close');
    const count = (word) => Number(new RegExp(`^ℹ ${word} (\\d+)`, 'm').exec(output)?.[1] ?? 0);
    console.log(output.replace(/^ℹ \w+ [\d.]+\n/gm, '').trimEnd());
    totals.passed += count('pass');
    totals.skipped += count('skipped');
    totals.failed += count('fail') || (exitCode ? 1 : 0);
    if (exitCode) failures.push(`${file}: ${output.split('failing tests:').at(-1).slice(0, 1000)}`);
  }
}

if (!(await availableEngines()).length) await getChromium();
if (QUICK) [process.env.ENGINES] = await availableEngines();
const ran = await availableEngines();
const skipped = Object.keys(ENGINES).filter((engine) => !ran.includes(engine));
if (!ran.length || (process.env.REQUIRE_ALL_ENGINES && skipped.length)) {
  console.error(`Missing engines: ${skipped.join(', ')}`);
  process.exit(1);
}

await runBrowserTests();
await runNodeTests();
for (const failure of failures) console.log(`\nFailed: ${failure}`);
console.log(`\nEngines run: ${ran.join(', ')}. Engines skipped: ${skipped.join(', ') || 'none'}.`);
console.log(`Tests skipped: ${totals.skipped}`);
console.log(`${totals.passed} passed, ${totals.failed} failed`);
process.exit(totals.failed ? 1 : 0);
