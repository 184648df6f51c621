const FRAMES_PER_SECOND = 75;

const twoDigits = (value) => `${Math.floor(value)}`.padStart(2, '0');

const cueTime = (seconds) =>
  [seconds / 60, seconds % 60, (seconds % 1) * FRAMES_PER_SECOND].map(twoDigits).join(':');

/** For a file in which `tracks` follow one another. */
export function cueSheet(file, tracks, sampleRate) {
  const lines = [`FILE "${file}" WAVE`];
  let start = 0;
  tracks.forEach(({ title, samples }, index) => {
    lines.push(
      `  TRACK ${twoDigits(index + 1)} AUDIO`,
      `    TITLE "${title}"`,
      `    INDEX 01 ${cueTime(start)}`,
    );
    start += samples.length / sampleRate;
  });
  return `${lines.join('\n')}\n`;
}
