/** A sample's number, and the place in a file from which to read it. */
export interface Mark {
  sample: number;
  byte: number;
}

/** It is quicker to read on through this many bytes than to ask again. */
const NEAR_BYTES = 2 ** 17;

export interface MarkedFile {
  readonly first: Mark;
  end(): Promise<Mark>;
  /** The first from `byte` on. */
  markAfter(byte: number): Promise<Mark | undefined>;
}

/** Finds a sample by narrowing down, in a file that has no index but says all along where it is. */
export class MarkFinder {
  readonly #file: MarkedFile;
  /** The next one is mostly near it. */
  #latest: Mark;

  constructor(file: MarkedFile) {
    this.#file = file;
    this.#latest = file.first;
  }

  /** A mark by `sample` and not long before, or else the first. */
  async before(sample: number): Promise<Mark> {
    const [file, latest] = [this.#file, this.#latest];
    let [low, high] = latest.sample <= sample ? [latest, await file.end()] : [file.first, latest];
    for (let tries = 0; ; tries++) {
      const bytes = high.byte - low.byte;
      const ahead = (bytes * (Math.min(sample, high.sample) - low.sample)) / (high.sample - low.sample);
      if (!(ahead > NEAR_BYTES)) break;
      // Proportion is quick where the bitrate is even, and halving is sure.
      const byte = low.byte + Math.floor(tries % 3 === 2 ? bytes / 2 : ahead - NEAR_BYTES / 2);
      const found = await file.markAfter(byte);
      if (found && found.sample <= sample) low = found;
      else high = { sample: found?.sample ?? high.sample, byte };
    }
    this.#latest = low;
    return low;
  }
}
