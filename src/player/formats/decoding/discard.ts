/**
 * Frees samples at once, by handing them to a port that nobody reads. Left to the collector, some 60 MB of
 * them pile up first, and `ArrayBuffer.transfer` does not free a buffer that the browser made.
 */
export function discard(channels: ArrayBufferView<ArrayBuffer>[] = []): void {
  const { port1, port2 } = new MessageChannel();
  try {
    port1.postMessage(
      null,
      channels.map(({ buffer }) => buffer),
    );
  } catch {
    // A browser may keep hold of an AudioBuffer's samples. Then they are the collector's.
  }
  port1.close();
  port2.close();
}
