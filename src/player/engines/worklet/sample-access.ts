import { canRead, isOurs } from '../../formats/request.js';
import { type Source, waitsForPlay } from '../../formats/source.js';
import type { SampleKnowledge, Samples } from '../transport.js';

/** Why the worklet cannot go on: its source cannot be had or decoded, or it does not run. */
export type FailureCause = 'source' | 'worklet';

/** An error page often lacks the CORS headers that the host's files have, so one answer does not settle it. */
const MOST_ASKED_OF_A_HOST = 3;

interface Host {
  readonly asked: Set<Source>;
  /** Undefined until it has answered. */
  allowsReading?: boolean;
}

const originOf = ({ src }: Source): string => src.split('/', 3).join('/');

export class SampleAccess implements SampleKnowledge {
  /** Whether its code has failed to load or to run. */
  hasNoWorklet = false;
  readonly #found = new WeakMap<Source, Samples>();
  readonly #hosts = new Map<string, Host>();
  readonly #onAnswer: () => void;

  constructor(onAnswer: () => void) {
    this.#onAnswer = onAnswer;
  }

  isWorthTrying(source: Source): boolean {
    if (waitsForPlay(source)) return false;
    // Until it has its length, the browser has not chosen among its formats.
    const isChosen = !source.formats || source.duration > 0;
    const isFetchable =
      isOurs(source.src) ||
      (source.src.startsWith('http') && this.#hosts.get(originOf(source))?.allowsReading !== false);
    return 'AudioWorklet' in globalThis && source.duration !== Infinity && isChosen && isFetchable;
  }

  samplesOf(source: Source): Samples {
    if (this.hasNoWorklet || !this.isWorthTrying(source)) return 'none';
    const found = this.#found.get(source) ?? 'exact';
    // Where a media fragment starts and pauses is the media element's to say.
    return found === 'exact' && /#(.*&)?t=/.test(source.src) ? 'rough' : found;
  }

  isLikely(source: Source, crossOrigin: string | null): boolean {
    const isTrusted = isOurs(source.src) || !!crossOrigin || this.#found.has(source);
    return isTrusted && this.samplesOf(source) !== 'none';
  }

  /** It takes one byte, and none of the decoders' code. */
  askHost(source: Source, crossOrigin: string | null): void {
    if (isOurs(source.src) || crossOrigin || !source.src.startsWith('http')) return;
    const host = this.#hosts.get(originOf(source)) ?? { asked: new Set() };
    if (host.allowsReading || host.asked.has(source) || host.asked.size === MOST_ASKED_OF_A_HOST) return;
    host.asked.add(source);
    this.#hosts.set(originOf(source), host);
    void canRead(source.src).then((allowsReading) => {
      host.allowsReading ||= allowsReading;
      this.#onAnswer();
    });
  }

  note(source: Source, samples: Samples): void {
    this.#found.set(source, samples);
  }

  noteFailure(cause: FailureCause, source: Source | undefined): void {
    if (cause === 'worklet') this.hasNoWorklet = true;
    else if (source) this.note(source, 'none');
  }
}
