// The bytes of a file that is played, from hosts that expire, change and turn requests away.
import { afterEach, describe, it } from 'node:test';
import { expect } from 'chai';
import { SecondChances } from '../../dist/esm/player/engines/media/second-chances.js';
import { SampleAccess } from '../../dist/esm/player/engines/worklet/sample-access.js';
import { openForDecoding } from '../../dist/esm/player/formats/paged-bytes.js';
import { diagnose } from '../../dist/esm/player/tracks/faults.js';
import { useClock } from '../support/node-clock.mjs';
import { useStandIns } from '../support/stand-ins.mjs';

const MIB = 2 ** 20;
const SRC = 'https://host.invalid/episode.mp3';
const replace = useStandIns(afterEach);
const clock = useClock();
const fileOf = (length, version = 0) => new Uint8Array(length).map((_, at) => (at >> 10) + version);

/** `answer` gives a status, or the `file` at a URL with any `headers`, and the `url` that it was redirected to. */
function host(answer) {
  const seen = { urls: [], sent: 0 };
  async function fetch(url, { headers: { range = '0-' } = {} }) {
    seen.urls.push(url);
    const { status, file, headers, url: redirected } = answer(url);
    if (status === 0) throw new TypeError('No CORS');
    if (status) return new Response('', { status });
    const [, from, to = file.length] = /(\d+)-(\d+)?/.exec(range);
    // What is not waited for is not sent.
    const part = file.subarray(Number(from), Number(to) + 1);
    seen.sent += range.endsWith('-') ? 2 ** 16 : part.length;
    const stated = {
      'content-length': part.length,
      'content-range': `bytes ${from}-${to}/${file.length}`,
      ...headers,
    };
    const response = new Response(part, { status: 206, headers: stated });
    return Object.defineProperties(response, {
      url: { value: redirected },
      redirected: { value: !!redirected },
    });
  }
  replace(globalThis, 'fetch', { value: fetch });
  return seen;
}

/** As far as a decoder does, to find the format. */
async function open() {
  const bytes = await openForDecoding({ src: SRC }, { crossOrigin: null });
  await bytes.read(0, 10);
  return bytes;
}

/** Resolves once the download in the background is over. Its requests follow one another without a timer. */
async function download(bytes, seen) {
  bytes.fetchAhead();
  for (let idle = 0, count; idle < 20; count = seen.urls.length) {
    await new Promise(setImmediate);
    idle = count === seen.urls.length ? idle + 1 : 0;
  }
}

/** Reads it through as a decoder does, and gives what it got. */
async function playThrough(bytes, seen) {
  const parts = [];
  for (let from = 0; from < bytes.size; from += MIB / 4) {
    parts.push(await bytes.read(from, MIB / 4));
    await download(bytes, seen);
  }
  return Buffer.concat(parts);
}

/** Lets the waits between tries pass. */
async function withWaits(promise) {
  let isOver = false;
  const outcome = promise.finally(() => (isOver = true));
  outcome.catch(() => {});
  while (!isOver) await new Promise(setImmediate).then(() => clock.advance(100));
  return outcome;
}

describe('a file that is played', () => {
  it('plays to its end from a signed URL that has expired since it started', async () => {
    const file = fileOf(4 * MIB);
    let hasExpired = false;
    const seen = host(() => (hasExpired ? { status: 403 } : { file }));
    const bytes = await open();
    await download(bytes, seen);
    hasExpired = true;
    expect((await playThrough(bytes, seen)).equals(file)).to.equal(true);
  });

  it('of 32 MiB is fetched once for two laps', async () => {
    const file = fileOf(32 * MIB);
    const seen = host(() => ({ file }));
    const bytes = await open();
    for (let lap = 0; lap < 2; lap++) await playThrough(bytes, seen);
    expect(seen.sent).to.equal(file.length);
  });

  it('that is longer is fetched 8 MiB ahead, once a lap, and its start is not kept', async () => {
    const file = fileOf(48 * MIB);
    const seen = host(() => ({ file }));
    const bytes = await open();
    await download(bytes, seen);
    expect(seen.sent / MIB).to.be.within(8, 8.5);
    await playThrough(bytes, seen);
    expect(seen.sent).to.equal(file.length);
    await bytes.read(4 * MIB, 1);
    expect(seen.sent).to.be.above(file.length);
  });

  it('is asked for again after a failure only as what was fetched runs low', async () => {
    const file = fileOf(48 * MIB);
    let hasExpired = false;
    const seen = host(() => (hasExpired ? { status: 403 } : { file }));
    const bytes = await open();
    await download(bytes, seen);
    hasExpired = true;
    seen.urls.length = 0;
    for (let from = 0; from < 7 * MIB; from += MIB / 4)
      await bytes.read(from, 1).then(() => download(bytes, seen));
    expect(seen.urls.length).to.be.within(2, 6);
  });

  it('calls its download off for a seek, and takes it up from there', async () => {
    const file = fileOf(48 * MIB);
    const seen = host(() => ({ file }));
    const bytes = await open();
    const { fetch } = globalThis;
    let hung;
    replace(globalThis, 'fetch', { value: (url, { signal }) => new Promise(() => (hung = signal)) });
    bytes.fetchAhead();
    replace(globalThis, 'fetch', { value: fetch });
    await bytes.read(30 * MIB, 1);
    await download(bytes, seen);
    expect([hung.aborted, Math.round(seen.sent / MIB)]).to.eql([true, 8]);
    expect([...(await bytes.read(MIB / 8, 1))]).to.eql([file[MIB / 8]]);
  });

  it('keeps to the version that a redirect first led to', async () => {
    const versions = [0, 1].map((version) => fileOf(MIB, version));
    let redirects = 0;
    const seen = host((url) => {
      const version = url === SRC ? redirects++ % 2 : Number(url.at(-1));
      return { file: versions[version], url: url === SRC && `https://cdn.invalid/${version}` };
    });
    expect((await playThrough(await open(), seen)).equals(versions[0])).to.equal(true);
  });

  for (const [outcome, length] of [
    ['goes on with the same file', MIB],
    ['is not joined to a longer one', MIB + 1],
  ]) {
    it(`${outcome} when a redirect's address has expired`, async () => {
      let redirects = 0;
      const seen = host((url) => {
        if (url.endsWith('/1') && seen.urls.length > 2) return { status: 403 };
        const redirected = url === SRC && `https://cdn.invalid/${++redirects}`;
        const file = fileOf(redirects === 1 ? MIB : length);
        return { file, url: redirected, headers: { 'content-range': '' } };
      });
      const played = await playThrough(await open(), seen).catch(({ message }) => message);
      if (length === MIB)
        expect([played.equals(fileOf(MIB)), seen.urls.at(-1) === SRC]).to.eql([true, false]);
      else expect(played).to.equal('The file has changed');
    });
  }

  for (const [what, first, later] of [
    ['size', {}, { file: fileOf(MIB + 1) }],
    ['ETag', { headers: { etag: '"a"' } }, { headers: { etag: '"b"' } }],
    ['date', { headers: { 'last-modified': 'Monday' } }, { headers: { 'last-modified': 'Tuesday' } }],
  ]) {
    it(`is not joined to one of another ${what}`, async () => {
      const seen = host(() => ({ file: fileOf(MIB), ...(seen.urls.length === 1 ? first : later) }));
      const bytes = await open();
      expect(await bytes.read(MIB / 2, 1).catch(({ message }) => message)).to.equal('The file has changed');
    });
  }

  for (const status of [429, 503]) {
    it(`is waited for after a ${status}, three times at most`, async () => {
      const outcomeAfter = (refusals) => {
        const seen = host(() => (seen.urls.length > refusals ? { file: fileOf(MIB) } : { status }));
        return withWaits(open()).then(
          ({ size }) => size,
          ({ message }) => message,
        );
      };
      expect([await outcomeAfter(3), await outcomeAfter(4)]).to.eql([MIB, `The server answered ${status}`]);
    });
  }
});

describe('a media element that could not open a URL', () => {
  for (const [statuses, tries, cause, status] of [
    [[404], 0, 'missing', 404],
    [[403], 0, 'refused', 403],
    [[503, 429, 503, 429], 3, 'refused', 429],
    [[503, 503, 503, 200], 3, 'refused', 503],
    [[0, 0], 1, 'unreachable', undefined],
    [[200, 200], 1, 'unplayable', 200],
    [[503, 200, 200], 2, 'unplayable', 200],
  ]) {
    it(`is given ${tries} more tries, and then it is ${cause}, if the server says ${statuses}`, async () => {
      const seen = host(() => ({ status: statuses[seen.urls.length - 1] ?? 404 }));
      const source = { src: SRC };
      const chances = new SecondChances(source);
      let given = 0;
      while (await withWaits(chances.next(null))) given++;
      const fault = await diagnose(source, 4, { crossOrigin: null, probe: {} });
      expect([given, fault.cause, fault.status]).to.eql([tries, cause, status]);
    });
  }
});

describe('the other tracks of a host can be decoded', () => {
  /** Whether they can, after each of these answers to a track. 0 is one without CORS headers. */
  async function afterAnswers(...statuses) {
    replace(globalThis, 'AudioWorklet', { value: class {} });
    const seen = host(() => ({ status: statuses[seen.urls.length - 1] }));
    const access = new SampleAccess(() => {});
    const verdicts = [];
    for (const number of statuses.keys()) {
      access.askHost({ src: `${SRC}?${number}` }, null);
      await new Promise(setImmediate);
      verdicts.push(access.samplesOf({ src: SRC }) === 'exact');
    }
    return [verdicts, seen.urls.length];
  }

  for (const status of [404, 429, 503])
    it(`after a ${status} that can be read`, async () =>
      expect(await afterAnswers(status, 0)).to.eql([[true, true], 1]));

  it('after an error page without CORS headers, once another track has them', async () => {
    expect(await afterAnswers(0, 206)).to.eql([[false, true], 2]);
  });

  it('unless three have none, and then it is asked no more', async () => {
    expect(await afterAnswers(0, 0, 0, 206)).to.eql([[false, false, false, false], 3]);
  });
});
