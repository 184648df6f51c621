// What live data costs. The pages are in live.js.
import { call, compare, median, ROUNDS, verdict, withPage } from './harness.mjs';

export async function needles() {
  for (const [count, ours, theirs] of [
    [16, 'needles that ease', 'a CSS transition'],
    [48, 'needles on every frame', 'style.rotate'],
  ]) {
    const results = await compare([ours, theirs], count);
    verdict(
      `${count} ${ours}, main thread / ${theirs}`,
      results[ours].main / results[theirs].main,
      '<=',
      1.3,
    );
  }
}

/** The main thread's milliseconds, and not the clock's, most of which would be the wait for a frame. */
async function costOf(page, ...work) {
  const before = await page.metrics();
  await call(page, ...work);
  const after = await page.metrics();
  return {
    ms: 1000 * (after.TaskDuration - before.TaskDuration),
    layouts: after.LayoutCount - before.LayoutCount,
  };
}

const costOfFilmKnobs = (count) =>
  withPage(async (page) => {
    await call(page, 'createFilmKnobs', 10);
    const created = await costOf(page, 'createFilmKnobs', count);
    const updates = [];
    for (const value of [10, 30, 50, 70, 90]) updates.push(await costOf(page, 'setFilmKnobs', value));
    return {
      create: created.ms,
      update: median(updates.map(({ ms }) => ms)),
      layouts: Math.max(...updates.map(({ layouts }) => layouts)),
    };
  });

export async function filmKnobs() {
  const rounds = { 100: [], 1000: [] };
  for (let round = 0; round < ROUNDS; round++)
    for (const count of [100, 1000]) rounds[count].push(await costOfFilmKnobs(count));
  const [few, many] = Object.values(rounds).map((costs) =>
    Object.fromEntries(
      Object.keys(costs[0]).map((key) => [key, +median(costs.map((cost) => cost[key])).toFixed(1)]),
    ),
  );
  console.table({ 100: few, 1000: many });
  verdict('1,000 film-strip knobs / 100, to create', many.create / few.create, '<=', 10);
  verdict('1,000 / 100, to update', many.update / few.update, '<=', 10);
  verdict('layouts for an update of 1,000', many.layouts, '<=', 1);
}
