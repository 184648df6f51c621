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

const costOfMany = (create, count) =>
  withPage(async (page) => {
    await call(page, create, 10);
    const created = await costOf(page, create, count);
    const updates = [];
    for (const value of [10, 30, 50, 70, 90]) updates.push(await costOf(page, 'setKnobs', value));
    return {
      create: created.ms,
      update: median(updates.map(({ ms }) => ms)),
      layouts: Math.max(...updates.map(({ layouts }) => layouts)),
    };
  });

/** Returns the costs of the thousand. */
async function compareCounts(create, name) {
  const rounds = { 100: [], 1000: [] };
  for (let round = 0; round < ROUNDS; round++)
    for (const count of [100, 1000]) rounds[count].push(await costOfMany(create, count));
  const [few, many] = Object.values(rounds).map((costs) =>
    Object.fromEntries(
      Object.keys(costs[0]).map((key) => [key, +median(costs.map((cost) => cost[key])).toFixed(1)]),
    ),
  );
  console.table({ 100: few, 1000: many });
  verdict(`1,000 ${name} / 100, to create`, many.create / few.create, '<=', 10);
  verdict('1,000 / 100, to update', many.update / few.update, '<=', 10);
  return many;
}

export async function filmKnobs() {
  const { layouts } = await compareCounts('createFilmKnobs', 'film-strip knobs');
  verdict('layouts for an update of 1,000', layouts, '<=', 1);
}

export async function dials() {
  const ours = ['rings', 'knobs', 'needle dials'];
  const results = await compare([...ours, 'svg-gauge', 'canvas-gauges'], 16);
  for (const name of ours) {
    for (const [peer, target] of Object.entries({ 'svg-gauge': 1.2, 'canvas-gauges': 0.5 }))
      verdict(`16 ${name}, main thread / ${peer}`, results[name].main / results[peer].main, '<=', target);
  }
  const { 'dials at rest': resting } = await compare(['dials at rest'], 16, false);
  verdict(
    'at rest, script, styles and layouts a second',
    resting.script + resting.styles + resting.layouts,
    '<=',
    0,
  );
  await compareCounts('createDials', 'dials');
}
