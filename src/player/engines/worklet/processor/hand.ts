import type { Sighting } from './messages.js';

/** An event is up to a frame old when it comes, the next comes a frame later, and then waits for a buffer. */
const RUN_ON_SECONDS = 0.05;
/** After this much longer with no word of the hand, it is resting where it was last seen. */
const REST_SECONDS = 0.1;
/** Each of three smoothing stages. The sound is behind the hand by all three. */
const FOLLOW_SECONDS = 0.006;

/** Makes one smooth movement of a pointer's sightings. */
export class Hand {
  sighting: Sighting = { distance: 0, time: 0, speed: 0 };
  private readonly stages = new Float64Array(3);

  /** Moves on by `seconds` from `time`, and gives its speed. */
  advance(time: number, seconds: number): number {
    const { stages, sighting } = this;
    const age = time - sighting.time;
    const isResting = age > RUN_ON_SECONDS + REST_SECONDS && stages[2] === sighting.distance;
    if (isResting) return 0;
    const goal = sighting.distance + sighting.speed * Math.min(age, RUN_ON_SECONDS);
    stages[0] += ((goal - stages[0]) * seconds) / FOLLOW_SECONDS;
    stages[1] += ((stages[0] - stages[1]) * seconds) / FOLLOW_SECONDS;
    const speed = (stages[1] - stages[2]) / FOLLOW_SECONDS;
    stages[2] += speed * seconds;
    return speed;
  }

  /** It runs on a little past a hand that stops. Call this in silence: it goes back, and gives the distance. */
  settle(time: number): number {
    const { stages, sighting } = this;
    if (time - sighting.time <= RUN_ON_SECONDS + REST_SECONDS) return 0;
    const distance = sighting.distance - stages[2];
    stages.fill(sighting.distance);
    return distance;
  }
}
