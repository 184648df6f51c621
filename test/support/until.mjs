// Kept before a controlled clock can replace it.
const realSetTimeout = setTimeout.bind(globalThis);

export const sleep = (ms) => new Promise((resolve) => realSetTimeout(resolve, ms));

/** Waits in real time for something that a controlled clock cannot drive, such as playback or a download. */
export async function until(isMet, what = String(isMet), patienceMs = 12_000) {
  for (const deadline = Date.now() + patienceMs; Date.now() < deadline; await sleep(10)) {
    const result = await isMet();
    if (result) return result;
  }
  throw new Error(`Gave up waiting for ${what}`);
}
