// Each job is a process of its own, and so has its own browser, display and sound server.
import { fork, spawn } from 'node:child_process';
import { once } from 'node:events';
import { fileURLToPath } from 'node:url';
import { stripVTControlCharacters } from 'node:util';

const IN_BROWSER = fileURLToPath(new URL('in-browser.mjs', import.meta.url));
const plainEnv = () => ({ ...process.env, NO_COLOR: '1', FORCE_COLOR: undefined });

async function outcomeOf(child) {
  let output = '';
  for (const stream of [child.stdout, child.stderr])
    stream.setEncoding('utf8').on('data', (text) => (output += text));
  const [exitCode] = await once(child, 'close');
  return { exitCode, output };
}

async function runInBrowser({ engine, files }) {
  const child = fork(IN_BROWSER, files, { silent: true, env: { ...plainEnv(), ENGINES: engine } });
  let result = { passed: 0, skipped: 0, failures: [], times: [] };
  child.on('message', (message) => (result = message));
  const { exitCode, output } = await outcomeOf(child);
  if (exitCode !== 0 && result.failures.length === 0)
    result.failures.push(`${engine}: ${output.slice(-1000)}`);
  return { ...result, output: stripVTControlCharacters(output) };
}

async function runInNode({ files: [file] }) {
  const startedAt = Date.now();
  const child = spawn(process.execPath, ['--test', '--test-reporter=spec', file], { env: plainEnv() });
  const { exitCode, output } = await outcomeOf(child);
  const count = (word) => Number(new RegExp(`^ℹ ${word} (\\d+)`, 'm').exec(output)?.[1] ?? 0);
  return {
    passed: count('pass'),
    skipped: count('skipped'),
    failures: exitCode === 0 ? [] : [`${file}: ${output.split('failing tests:').at(-1).slice(0, 2000)}`],
    times: [{ name: file, seconds: (Date.now() - startedAt) / 1000 }],
    output: output.replace(/^ℹ \w+ [\d.]+\n/gm, ''),
  };
}

/** Resolves to its counts, its failures, the time of each file, and all that it printed. */
export const runJob = (job) => (job.engine ? runInBrowser : runInNode)(job);
