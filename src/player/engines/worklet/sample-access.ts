import { isOurs, sendsRanges } from '../../formats/request.js';
import type { Source } from '../../formats/source.js';

/** What can be had of a source. `rough` samples do only for a hand, as when they would click at their seams. */
export type Samples = 'exact' | 'rough' | 'none';

/** Why the worklet cannot go on: bytes do not come, they cannot be decoded, or it does not run. */
export type FailureCause = 'network' | 'source' | 'worklet';

const hostOf = ({ src }: Source): string => src.split('/', 3).join('/');

/** What is known of whether sources can be decoded here. Until it is known, they are taken to be. */
export class SampleAccess {
  /** Whether its code has failed to load or to run. */
  hasNoWorklet = false;
  readonly #found = new WeakMap<Source, Samples>();
  /** Whether another origin has answered with CORS headers; undefined while it is being asked. */
  readonly #hosts = new Map<string, boolean | undefined>();

  /** Whether there is any use in trying, whatever has failed before. */
  isWorthTrying(source: Source): boolean {
    // Until it has its length, the browser has not chosen among its formats.
    const isChosen = !source.formats || source.duration > 0;
    const isFetchable =
      isOurs(source.src) || (source.src.startsWith('http') && this.#hosts.get(hostOf(source)) !== false);
    return 'AudioWorklet' in globalThis && source.duration !== Infinity && isChosen && isFetchable;
  }

  samplesOf(source: Source): Samples {
    if (this.hasNoWorklet || !this.isWorthTrying(source)) return 'none';
    const found = this.#found.get(source) ?? 'exact';
    // Where a media fragment starts and pauses is the media element's to say.
    return found === 'exact' && /#(.*&)?t=/.test(source.src) ? 'rough' : found;
  }

  /** As `samplesOf`, but another origin is doubted unless the page asks for CORS. */
  isLikely(source: Source, crossOrigin: string | null): boolean {
    const isTrusted = isOurs(source.src) || !!crossOrigin || this.#found.has(source);
    return isTrusted && this.samplesOf(source) !== 'none';
  }

  note(source: Source, samples: Samples): void {
    this.#found.set(source, samples);
  }

  noteFailure(cause: FailureCause, source: Source | undefined): void {
    if (cause === 'worklet') this.hasNoWorklet = true;
    else if (source) this.note(source, 'none');
  }

  /** Finds out, with one byte and none of the decoders' code, whether another origin lets us read. Each is asked once. */
  async askHost(source: Source, crossOrigin: string | null): Promise<void> {
    const host = hostOf(source);
    if (isOurs(source.src) || crossOrigin || this.#hosts.has(host)) return;
    this.#hosts.set(host, undefined);
    this.#hosts.set(host, (await sendsRanges(source.src, crossOrigin)) !== undefined);
  }
}
