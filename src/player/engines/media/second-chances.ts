import { askServer, isBusy, RETRY_WAITS_MS } from '../../formats/request.js';
import type { Answer, Source } from '../../formats/source.js';
import { sleep } from '../../sleep.js';

/** A media element gives the same error for a busy server as for a file that is not audio. This tells when to try again. */
export class SecondChances {
  readonly #source: Source;
  readonly #answers: Answer[] = [];

  constructor(source: Source) {
    this.#source = source;
  }

  /** Call it at each failure to open. It waits for a busy server. When it gives up, the source has the answer to blame. */
  async next(crossOrigin: string | null): Promise<boolean> {
    const source = this.#source;
    if (source.file || !source.src.startsWith('http')) return false;
    const before = this.#answers.at(-1);
    const waitMs = RETRY_WAITS_MS.at(this.#answers.length);
    const answer = await askServer(source.src, crossOrigin);
    const { status = 0 } = answer;
    this.#answers.push(answer);
    // It may have turned only the media element away.
    const mayHaveRecovered = status < 400 && (!before || isBusy(before.status));
    if (waitMs === undefined || !(isBusy(status) || mayHaveRecovered)) {
      source.answer = mayHaveRecovered ? before : answer;
      return false;
    }
    if (status !== 200) await sleep(waitMs);
    return true;
  }
}
