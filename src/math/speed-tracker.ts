/** The hand's speed is its average over this long. */
const SPEED_WINDOW_MS = 100;

/** How fast a hand turns something, from how far it has turned it at each time. */
export class SpeedTracker {
  #samples: [time: number, turned: number][];

  constructor(time: number) {
    this.#samples = [[time, 0]];
  }

  note(turned: number, time: number): void {
    this.#samples.push([time, turned]);
    // One sample from before the window stays, as the start of the stroke that enters it.
    while (this.#samples[1][0] < time - SPEED_WINDOW_MS) this.#samples.shift();
  }

  /** Degrees a second at `time`; 0 once the hand has rested. */
  velocityAt(time: number): number {
    const [[firstTime, firstTurned]] = this.#samples;
    const [lastTime, lastTurned] = this.#samples.at(-1)!;
    const resting = time - lastTime > SPEED_WINDOW_MS || lastTime <= firstTime;
    return resting ? 0 : ((lastTurned - firstTurned) * 1000) / (lastTime - firstTime);
  }
}
