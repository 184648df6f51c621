// `npm test`. With --quick: one engine, and nothing that plays in real time, loads whole pages or installs.
import { availableParallelism } from 'node:os';
import { availableEngines, ENGINES } from './browsers/find.mjs';
import { getChromium } from './browsers/get-chromium.mjs';
import { planJobs } from './test/plan.mjs';
import { printJob, printSummary } from './test/report.mjs';
import { runJob } from './test/run-job.mjs';

const isQuick = process.argv.includes('--quick');
/** Each lane may hold a browser, so more than five gain little and take much memory. */
const LANES = Math.min(availableParallelism(), 4) + 1;

async function runInLanes(jobs, lanes = LANES) {
  const waiting = [...jobs];
  const results = [];
  async function runLane() {
    while (waiting.length > 0) {
      const result = await runJob(waiting.shift());
      printJob(result);
      results.push(result);
    }
  }
  await Promise.all(Array.from({ length: lanes }, runLane));
  return results;
}

if (!(await availableEngines()).length) await getChromium();
if (isQuick) [process.env.ENGINES] = await availableEngines();
const engines = await availableEngines();
const missing = Object.keys(ENGINES).filter((engine) => !engines.includes(engine));
if (!engines.length || (process.env.REQUIRE_ALL_ENGINES && missing.length)) {
  console.error(`Missing engines: ${missing.join(', ')}`);
  process.exit(1);
}

const { alone, realTime, others } = planJobs(engines, { isQuick });
// In turn: side by side, one kind or the other is starved of the processor.
const results = [
  ...(await runInLanes(alone, 1)),
  ...(await runInLanes(realTime)),
  ...(await runInLanes(others)),
];
printSummary(results, { engines, missing });
process.exit(results.some(({ failures }) => failures.length > 0) ? 1 : 0);
