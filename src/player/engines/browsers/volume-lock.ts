// On an iPhone only the device's buttons change the volume. WebKit's `setVolume` takes a value there, and puts the old
// one back in a later task, so reading it back at once is not enough.

/** The value has been reported to stay for 100 ms on a busy page. */
const REVERT_MS = 250;
const PROBE_VOLUME = 0.5;

let probe: HTMLAudioElement | undefined;
let settled: Promise<void> | undefined;

function startProbe(): HTMLAudioElement {
  const audio = document.createElement('audio');
  audio.volume = PROBE_VOLUME;
  return audio;
}

/** Whether a media element's `volume` is known to do nothing. */
export function isVolumeLocked(): boolean {
  probe ??= startProbe();
  return probe.volume !== PROBE_VOLUME;
}

/** The same, once it is certain. */
export async function probeVolumeLock(): Promise<boolean> {
  probe ??= startProbe();
  settled ??= new Promise((resolve) => setTimeout(resolve, REVERT_MS));
  await settled;
  return isVolumeLocked();
}
