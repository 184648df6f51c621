const sum = (numbers) => numbers.reduce((total, number) => total + number, 0);
const timeLine = ({ name, seconds }) => `${seconds.toFixed(1).padStart(6)} s  ${name}`;

export function printJob({ output, times }) {
  console.log(output.trimEnd());
  for (const time of times) console.log(timeLine(time));
}

/** A test in a browser has a time limit, which these would be the first to reach on a slower machine. */
function printSlowestTests(results) {
  const times = results.flatMap(({ testTimes = [] }) => testTimes).sort((a, b) => b.seconds - a.seconds);
  console.log(['\nSlowest tests in a browser:', ...times.slice(0, 10).map(timeLine)].join('\n'));
}

/** The failures are named again, since a CI log may keep only its last lines. */
export function printSummary(results, { engines, missing }) {
  const failures = results.flatMap((result) => result.failures);
  const retakes = results.flatMap(({ output }) => output.match(/Taken again: .*/g) ?? []);
  printSlowestTests(results);
  for (const failure of failures) console.log(`\nFailed: ${failure}`);
  console.log(`\nEngines run: ${engines.join(', ')}. Engines skipped: ${missing.join(', ') || 'none'}.`);
  console.log([`Readings taken again after a stall: ${retakes.length}`, ...retakes].join('\n  '));
  console.log(`Tests skipped: ${sum(results.map(({ skipped }) => skipped))}`);
  console.log(`${sum(results.map(({ passed }) => passed))} passed, ${failures.length} failed`);
}
