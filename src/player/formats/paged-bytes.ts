// A source's bytes for a decoder, which reads the same ones more than once and mostly goes forwards.
import { type Bytes, bytesOfBlob, MOST_BYTES, openBytes, wholeFile } from './bytes.js';
import { type Access, fetchOrFail } from './request.js';
import type { Source } from './source.js';

const PAGE_BYTES = 2 ** 16;
const KEPT_PAGES = 64;
/** A file that is played from a host is downloaded and kept whole up to 32 MiB. Of a longer one, 8 MiB ahead are. */
const DOWNLOAD_PAGES = { whole: 512, ahead: 128 };
/** Enough for each request that a slow host keeps up with uncompressed sound. */
const PAGES_AHEAD = 8;

export interface PagedBytes extends Bytes {
  /** Downloads on from the last read, in the background, until a read needs something else or `signal` aborts. */
  fetchAhead(signal?: AbortSignal): void;
}

/** A request in the background. It can be called off until a read waits for it. */
interface Run {
  readonly first: number;
  readonly count: number;
  readonly request: AbortController;
  isNeeded?: boolean;
}

/**
 * Keeps the pages that were read last, and reads ahead of a reader that goes through the file in order.
 * A reader of sound is taken for one as soon as it leaves the first page; a reader of tags may stop there.
 */
class Pages implements PagedBytes {
  readonly size: number;
  readonly hasRanges: boolean;
  readonly #bytes: Bytes;
  readonly #isForSound: boolean;
  readonly #lastPage: number;
  /** The least recently used comes first. */
  readonly #pages = new Map<number, Promise<Uint8Array>>();
  /** How many pages are downloaded, from `#downloadFrom` on. */
  readonly #reach: number;
  #downloadFrom = 0;
  /** After a failure, the next try is when the sound has come to this page. */
  #retryAt = 0;
  #lastRead = 0;
  #run?: Run;

  constructor(bytes: Bytes, isForSound: boolean) {
    this.size = bytes.size;
    this.hasRanges = bytes.hasRanges;
    this.#bytes = bytes;
    this.#isForSound = isForSound;
    this.#lastPage = Math.ceil(bytes.size / PAGE_BYTES) - 1;
    const reach = this.#lastPage < DOWNLOAD_PAGES.whole ? DOWNLOAD_PAGES.whole : DOWNLOAD_PAGES.ahead;
    this.#reach = isForSound ? reach : 0;
  }

  readonly read = async (from: number, wanted: number): Promise<Uint8Array<ArrayBuffer>> => {
    const pages = this.#pages;
    const length = Math.min(wanted, this.size - from);
    if (from < 0 || !(length > 0)) return new Uint8Array();
    if (length > MOST_BYTES) throw new RangeError('That is too much to read at once');
    const [first, last] = [from, from + length - 1].map((place) => Math.floor(place / PAGE_BYTES));
    const leavesFirstPage = first <= 1 && last >= 1;
    const goesInOrder =
      (this.#isForSound && leavesFirstPage) || (pages.has(first - 1) && pages.has(first - 2));
    this.#giveWayTo(first, last);
    const needed: Promise<Uint8Array>[] = [];
    for (let number = first; number <= last; number++) {
      this.#fetch(number, last);
      const page = pages.get(number)!;
      pages.delete(number);
      pages.set(number, page);
      needed.push(page);
    }
    if (goesInOrder) this.#fetch(last + 1, last + PAGES_AHEAD);
    this.#lastRead = last;
    this.#forgetOldest();

    const result = new Uint8Array(length);
    (await Promise.all(needed)).forEach((page, index) => {
      const offset = (first + index) * PAGE_BYTES - from;
      result.set(page.subarray(Math.max(0, -offset), length - offset), Math.max(0, offset));
    });
    return result;
  };

  fetchAhead(signal?: AbortSignal): void {
    if (this.#lastRead < this.#downloadFrom) this.#retryAt = 0;
    this.#downloadFrom = this.#lastRead;
    if (!this.#run && this.#downloadFrom >= this.#retryAt) void this.#download(signal);
  }

  async #download(signal: AbortSignal | undefined): Promise<void> {
    const request = new AbortController();
    const stop = (): void => request.abort();
    signal?.addEventListener('abort', stop);
    for (
      let first = this.#firstMissing;
      first !== undefined && !signal?.aborted;
      first = this.#firstMissing
    ) {
      this.#run = { first, count: this.#fetch(first, first + PAGES_AHEAD - 1, request.signal), request };
      this.#forgetOldest();
      const hasArrived = await this.#pages.get(first)!.catch(() => false);
      if (!hasArrived && !request.signal.aborted) this.#retryAt = (this.#downloadFrom + first) / 2;
      if (!hasArrived || request.signal.aborted) break;
    }
    if (this.#run?.request === request) this.#run = undefined;
    signal?.removeEventListener('abort', stop);
  }

  /** A seek must not share the line with the download. */
  #giveWayTo(first: number, last: number): void {
    const run = this.#run;
    if (!run) return;
    run.isNeeded ||= last >= run.first && first < run.first + run.count;
    if (run.isNeeded || this.#pages.has(first)) return;
    run.request.abort();
    for (let index = 0; index < run.count; index++) this.#pages.delete(run.first + index);
    this.#run = undefined;
  }

  /** In one request, as far as the next page that is there already. Returns how many that are. */
  #fetch(first: number, last: number, signal?: AbortSignal): number {
    const pages = this.#pages;
    let count = 0;
    while (first + count <= Math.min(last, this.#lastPage) && !pages.has(first + count)) count++;
    if (count === 0) return 0;
    const length = Math.min(count * PAGE_BYTES, this.size - first * PAGE_BYTES);
    const run = this.#bytes.read(first * PAGE_BYTES, length, signal);
    for (let index = 0; index < count; index++) {
      const page = run.then((all) => {
        if (all.length < length) throw new Error('The host sent less than was asked for');
        return all.subarray(index * PAGE_BYTES, (index + 1) * PAGE_BYTES);
      });
      pages.set(first + index, page);
      page.catch(() => pages.get(first + index) === page && pages.delete(first + index));
    }
    return count;
  }

  #isInReach(number: number): boolean {
    return number >= this.#downloadFrom && number < this.#downloadFrom + this.#reach;
  }

  get #firstMissing(): number | undefined {
    for (let number = this.#downloadFrom; number <= this.#lastPage && this.#isInReach(number); number++)
      if (!this.#pages.has(number)) return number;
    return undefined;
  }

  #forgetOldest(): void {
    for (const number of this.#pages.keys()) {
      if (this.#pages.size <= KEPT_PAGES + this.#reach) return;
      if (!this.#isInReach(number)) this.#pages.delete(number);
    }
  }
}

export const inPages = (bytes: Bytes, { isForSound = false } = {}): PagedBytes =>
  new Pages(bytes, isForSound);

/** For a host that sends no ranges: one download, which goes as far as it is read and is kept. */
function inOneDownload(response: Response, size: number): PagedBytes {
  const reader = response.body!.getReader();
  const all = new Uint8Array(size);
  let arrived = 0;

  async function read(from: number, length: number): Promise<Uint8Array<ArrayBuffer>> {
    while (arrived < Math.min(from + length, size)) {
      const { value } = await reader.read();
      if (value) all.set(value, arrived);
      else if (arrived < size) throw new Error('The download broke off');
      arrived += value?.length ?? 0;
    }
    return all.slice(from, from + length);
  }

  // Its connection stays open, as a media element's does.
  return { size, hasRanges: true, read, fetchAhead() {} };
}

/** Rejects for a stream, and for a large file whose host sends no ranges. */
export async function openForDecoding(source: Source, access: Access): Promise<PagedBytes> {
  if (source.file || /^(blob|data):/.test(source.src))
    return inPages(bytesOfBlob(await wholeFile(source, access)));
  const bytes = await openBytes(source, access);
  if (bytes.hasRanges && bytes.size < Infinity) return inPages(bytes, { isForSound: true });
  if (bytes.size > MOST_BYTES) throw new RangeError('The server sends no ranges');
  return inOneDownload(await fetchOrFail(source.src, access), bytes.size);
}
