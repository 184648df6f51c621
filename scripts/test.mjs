// `npm test`. With --quick: one engine, and nothing that plays in real time, loads whole pages or installs.
import { availableParallelism } from 'node:os';
import { availableEngines, ENGINES } from './browsers/find.mjs';
import { getChromium } from './browsers/get-chromium.mjs';
import { planJobs } from './test/plan.mjs';
import { printJob, printSummary } from './test/report.mjs';
import { runJob } from './test/run-job.mjs';

const isQuick = process.argv.includes('--quick');
/** Each lane may hold a browser, so more cores than this gain little and take much memory. */
const CORES = Math.min(availableParallelism(), 4);

/** A niceness. With more, a test that has to give way may run out of time. */
const GIVING_WAY = 10;

async function runInLanes(jobs, { lanes, priority }) {
  const waiting = [...jobs];
  const results = [];
  async function runLane() {
    while (waiting.length > 0) {
      const result = await runJob(waiting.shift(), priority);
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

const { realTime, others } = planJobs(engines, { isQuick });
const results = (
  await Promise.all([
    runInLanes(realTime, { lanes: CORES }),
    runInLanes(others, { lanes: CORES + 1, priority: GIVING_WAY }),
  ])
).flat();
printSummary(results, { engines, missing });
process.exit(results.some(({ failures }) => failures.length > 0) ? 1 : 0);
