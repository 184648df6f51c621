import { availableEngines, ENGINES } from './find.mjs';
import { getChromium } from './get-chromium.mjs';

/** The engines that are there, after getting Chromium if none is. In CI all have to be. */
export async function enginesToTest() {
  if (!(await availableEngines()).length) await getChromium();
  const engines = await availableEngines();
  const missing = Object.keys(ENGINES).filter((engine) => !engines.includes(engine));
  if (!engines.length || (process.env.REQUIRE_ALL_ENGINES && missing.length))
    throw new Error(`Missing engines: ${missing.join(', ')}`);
  if (missing.length) console.log(`Engines skipped: ${missing.join(', ')}`);
  return engines;
}
