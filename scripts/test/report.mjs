const sum = (numbers) => numbers.reduce((total, number) => total + number, 0);

export function printJob({ output, times }) {
  console.log(output.trimEnd());
  for (const { name, seconds } of times) console.log(`${seconds.toFixed(1).padStart(6)} s  ${name}`);
}

/** The failures are named again, since a CI log may keep only its last lines. */
export function printSummary(results, { engines, missing }) {
  const failures = results.flatMap((result) => result.failures);
  const retakes = results.flatMap(({ output }) => output.match(/Taken again: .*/g) ?? []);
  for (const failure of failures) console.log(`\nFailed: ${failure}`);
  console.log(`\nEngines run: ${engines.join(', ')}. Engines skipped: ${missing.join(', ') || 'none'}.`);
  console.log([`Readings taken again after a stall: ${retakes.length}`, ...retakes].join('\n  '));
  console.log(`Tests skipped: ${sum(results.map(({ skipped }) => skipped))}`);
  console.log(`${sum(results.map(({ passed }) => passed))} passed, ${failures.length} failed`);
}
