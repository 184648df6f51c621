// Runs the files that are its arguments in the engine that ENGINES names, and sends the result to its parent.
import { relative } from 'node:path';
import { startTestRunner } from '@web/test-runner';

const FROZEN = /Timed out stopping the browser page|unable to create and start a test page/;

const result = { passed: 0, skipped: 0, failures: [], times: [], testTimes: [] };
const testsOf = (suite) => (suite ? [...suite.tests, ...suite.suites.flatMap(testsOf)] : []);
const finish = (exitCode) => process.send(result, () => process.exit(exitCode));

function count({ testFile, testResults, errors }, seconds) {
  const where = `${relative('.', testFile)} in ${process.env.ENGINES}`;
  for (const { name, skipped, passed, error, duration = 0 } of testsOf(testResults)) {
    result.testTimes.push({ name: `${where}: ${name}`, seconds: duration / 1000 });
    if (skipped) result.skipped++;
    else if (passed) result.passed++;
    else result.failures.push(`${where}: ${name}: ${error?.message}`);
  }
  result.failures.push(...errors.map(({ message }) => `${where}: ${message}`));
  result.times.push({ name: where, seconds });
}

const runner = await startTestRunner({ autoExitProcess: false, argv: ['--files', ...process.argv.slice(2)] });
let startedAt = Date.now();
runner.sessions.on('session-status-updated', (session) => {
  if (session.status !== 'FINISHED') return;
  count(session, (Date.now() - startedAt) / 1000);
  startedAt = Date.now();
  // Each later file would wait out its own timeouts, for an hour in all.
  if (session.errors.some(({ message }) => FROZEN.test(message))) finish(1);
});
// WebDriver gives up on a frozen browser before the runner does.
process.on('unhandledRejection', ({ message }) => {
  const { testFile } = [...runner.sessions.all()].find(({ status }) => status !== 'FINISHED');
  count({ testFile, errors: [{ message }] }, (Date.now() - startedAt) / 1000);
  finish(1);
});
runner.on('stopped', (passed) => finish(passed ? 0 : 1));
