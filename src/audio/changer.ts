import { diagnose, type Fault } from './faults.js';
import { addFiles } from './files.js';
import { probe, type Side } from './record.js';

/** Tries a record out before it replaces the one that is on, so that a bad one costs nothing. */
export class Changer {
  /** Whether the record being tried is to play. Undefined while none is. */
  playNext?: boolean;
  /** Resolves to whether the last record offered went on. */
  done = Promise.resolve(true);
  #latest?: Side;

  /** `finish` is given the side if any of it plays, and the first fault. It is not called if another record overtakes. */
  offer(
    side: Side,
    files: File[],
    crossOrigin: string | null,
    play: boolean,
    finish: (side: Side | undefined, play: boolean, fault?: Fault) => void,
  ): Promise<boolean> {
    const tryFirstTrack = async (): Promise<Fault | undefined> => {
      const code = await probe(side.tracks[0], crossOrigin);
      return code ? diagnose(side.tracks.splice(0)[0], code) : undefined;
    };
    this.#latest = side;
    this.playNext = play;
    return (this.done = (files.length ? addFiles(side, files) : tryFirstTrack()).then((fault) => {
      const current = side === this.#latest;
      const accepted = current && side.tracks.length > 0;
      const { playNext } = this;
      if (!accepted) side.release();
      if (current) {
        this.cancel();
        finish(accepted ? side : undefined, !!playNext, fault);
      }
      return accepted;
    }));
  }

  cancel(): void {
    this.#latest = this.playNext = undefined;
  }
}
