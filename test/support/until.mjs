// Kept before a controlled clock can replace it.
const realSetTimeout = setTimeout.bind(globalThis);

/** Only so that a test that hangs ends, and says where. The slowest wait of a passing test takes a few seconds. */
export const HANG_MS = 60_000;

export const sleep = (ms) => new Promise((resolve) => realSetTimeout(resolve, ms));

/**
 * Waits for something that a controlled clock cannot drive, such as a download. Ask for what stays true once it has come,
 * since a slow machine may not look in time, and assert afterwards.
 */
export async function until(isMet, what = String(isMet)) {
  for (const deadline = Date.now() + HANG_MS; Date.now() < deadline; await sleep(10)) {
    const result = await isMet();
    if (result) return result;
  }
  throw new Error(`Gave up waiting for ${what}`);
}
