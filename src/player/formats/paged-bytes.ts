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
  /** Downloads on from the last read, in the background. */
  fetchAhead(): void;
}

/**
 * Keeps the pages that were read last, and reads ahead of a reader that goes through the file in order.
 * A reader of sound is taken for one as soon as it leaves the first page; a reader of tags may stop there.
 */
export function inPages(bytes: Bytes, { isForSound = false } = {}): PagedBytes {
  const { size, hasRanges } = bytes;
  const lastPage = Math.ceil(size / PAGE_BYTES) - 1;
  /** The least recently used comes first. */
  const pages = new Map<number, Promise<Uint8Array>>();
  const reach = lastPage < DOWNLOAD_PAGES.whole ? DOWNLOAD_PAGES.whole : DOWNLOAD_PAGES.ahead;
  const downloadPages = isForSound ? reach : 0;
  let lastRead = 0;
  /** `from` is the page that the sound has come to. After a failure, the next try is when that has reached `waitsFor`. */
  const download = { from: 0, waitsFor: 0, isRunning: false };

  /** In one request, as far as the next page that is there already. */
  function fetchPages(first: number, last: number): void {
    let count = 0;
    while (first + count <= Math.min(last, lastPage) && !pages.has(first + count)) count++;
    if (count === 0) return;
    const length = Math.min(count * PAGE_BYTES, size - first * PAGE_BYTES);
    const run = bytes.read(first * PAGE_BYTES, length);
    for (let index = 0; index < count; index++) {
      const page = run.then((all) => {
        if (all.length < length) throw new Error('The host sent less than was asked for');
        return all.subarray(index * PAGE_BYTES, (index + 1) * PAGE_BYTES);
      });
      pages.set(first + index, page);
      page.catch(() => pages.delete(first + index));
    }
  }

  const isInReach = (number: number): boolean =>
    number >= download.from && number < download.from + downloadPages;

  function forgetOldest(): void {
    for (const number of pages.keys()) {
      if (pages.size <= KEPT_PAGES + downloadPages) return;
      if (!isInReach(number)) pages.delete(number);
    }
  }

  function firstMissing(): number | undefined {
    for (let number = download.from; number <= lastPage && isInReach(number); number++)
      if (!pages.has(number)) return number;
    return undefined;
  }

  /** One request at a time, so that a seek is not held up. */
  async function fetchAhead(): Promise<void> {
    if (lastRead < download.from) download.waitsFor = 0;
    download.from = lastRead;
    if (download.isRunning || download.from < download.waitsFor) return;
    download.isRunning = true;
    for (let next = firstMissing(); next !== undefined; next = firstMissing()) {
      fetchPages(next, next + PAGES_AHEAD - 1);
      forgetOldest();
      if (await pages.get(next)?.catch(() => undefined)) continue;
      download.waitsFor = (download.from + next) / 2;
      break;
    }
    download.isRunning = false;
  }

  async function read(from: number, wanted: number): Promise<Uint8Array<ArrayBuffer>> {
    const length = Math.min(wanted, size - from);
    if (from < 0 || !(length > 0)) return new Uint8Array();
    if (length > MOST_BYTES) throw new RangeError('That is too much to read at once');
    const [first, last] = [from, from + length - 1].map((place) => Math.floor(place / PAGE_BYTES));
    const leavesFirstPage = first <= 1 && last >= 1;
    const goesInOrder = (isForSound && leavesFirstPage) || (pages.has(first - 1) && pages.has(first - 2));
    const needed: Promise<Uint8Array>[] = [];
    for (let number = first; number <= last; number++) {
      fetchPages(number, last);
      const page = pages.get(number)!;
      pages.delete(number);
      pages.set(number, page);
      needed.push(page);
    }
    if (goesInOrder) fetchPages(last + 1, last + PAGES_AHEAD);
    lastRead = last;
    forgetOldest();

    const result = new Uint8Array(length);
    (await Promise.all(needed)).forEach((page, index) => {
      const offset = (first + index) * PAGE_BYTES - from;
      result.set(page.subarray(Math.max(0, -offset), length - offset), Math.max(0, offset));
    });
    return result;
  }

  return { size, hasRanges, read, fetchAhead };
}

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
