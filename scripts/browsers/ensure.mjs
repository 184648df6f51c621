// Runs before the tests. It gets Chromium if there is no browser, and in CI fails if any engine is missing.
import { availableEngines, ENGINES } from './find.mjs';
import { getChromium } from './get-chromium.mjs';

if (!(await availableEngines()).length) await getChromium();
const engines = await availableEngines();
const missing = Object.keys(ENGINES).filter((engine) => !engines.includes(engine));
if (!engines.length || (process.env.REQUIRE_ALL_ENGINES && missing.length)) {
  console.error(`Missing engines: ${missing.join(', ')}`);
  process.exit(1);
}
if (missing.length) console.log(`Engines skipped: ${missing.join(', ')}`);
