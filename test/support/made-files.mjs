// Files as collectors have them, for the tests in Node and in browsers alike.
import { until } from './until.mjs';

const encoders = new Map();

/** The platform encodes only UTF-8, so this turns a decoder round. */
function encoderFor(encoding) {
  const decoder = new TextDecoder(encoding);
  const table = new Map();
  const isWide = /shift_jis|gbk|big5|euc/.test(encoding);
  for (let code = isWide ? 0xfefe : 0xff; code >= 0; code--) {
    const bytes = code > 0xff ? [code >> 8, code & 0xff] : [code];
    if (code <= 0xff || code > 0x8100) table.set(decoder.decode(Uint8Array.from(bytes)), bytes);
  }
  return table;
}

export function encode(text, encoding) {
  if (encoding === 'utf-8') return new TextEncoder().encode(text);
  if (encoding.startsWith('utf-16')) {
    const pairs = text.split('').map((unit) => [unit.charCodeAt(0) & 0xff, unit.charCodeAt(0) >> 8]);
    return Uint8Array.from(pairs.flatMap((pair) => (encoding === 'utf-16be' ? pair.reverse() : pair)));
  }
  if (!encoders.has(encoding)) encoders.set(encoding, encoderFor(encoding));
  return Uint8Array.from([...text].flatMap((character) => encoders.get(encoding).get(character)));
}

const syncsafe = (size) => Uint8Array.of(size >> 21, (size >> 14) & 127, (size >> 7) & 127, size & 127);

/** An ID3 tag of text frames, which says `claimed` whatever `encoding` they are in. */
export function id3(fields, { encoding = 'windows-1252', claimed = 0, version = 4 } = {}) {
  const frames = Object.entries(fields).flatMap(([id, text]) => {
    const bytes = encode(`${text}`, encoding);
    const size = syncsafe(bytes.length + 1);
    return version === 2
      ? [id, size.subarray(1), Uint8Array.of(claimed), bytes]
      : [id, size, Uint8Array.of(0, 0, claimed), bytes];
  });
  return new Blob(['ID3', Uint8Array.of(version, 0, 0), syncsafe(new Blob(frames).size), ...frames]);
}

/** `untagged` is test/fixtures/untagged.mp3: two seconds of tone. This puts a tag with these fields before it. */
export async function taggedMp3(untagged, fields = {}, options = {}) {
  const header = new Uint8Array(await untagged.slice(0, 10).arrayBuffer());
  return new Blob([id3(fields, options), untagged.slice(header[0] === 0x49 ? 10 + header[9] : 0)]);
}

/** Two seconds of a rising tone, as 64-bit floats. */
export function float64Wav({ isExtensible = false } = {}) {
  const samples = Float64Array.from({ length: 16_000 }, (_, at) => 0.5 * Math.sin((at * at) / 40_000));
  const numbers = (...values) => Uint16Array.from(values);
  const format = [numbers(isExtensible ? 0xfffe : 3, 1, 8000, 0, 64_000, 0, 8, 64)];
  if (isExtensible) format.push(numbers(22, 64, 4, 0, 3, 0, 0, 0x10, 0x80, 0xaa00, 0x3800, 0x719b));
  const chunk = (id, ...body) => new Blob([id, Uint32Array.of(new Blob(body).size), ...body]);
  return chunk('RIFF', 'WAVE', chunk('fmt ', ...format), chunk('data', samples));
}

/** From an object of paths and contents, as a folder picker gives them. */
export const asFiles = (contents) =>
  Object.entries(contents).map(([path, content]) =>
    Object.defineProperty(new File([content], path.split('/').at(-1)), 'webkitRelativePath', {
      value: path.includes('/') ? path : '',
    }),
  );

/** Puts the same on the tests' server, and gives the path of their folder. */
export async function shelve(contents, server = '') {
  const folder = `${server}/media/shelf/${Math.random().toString(36).slice(2)}/`;
  for (const [path, body] of Object.entries(contents))
    await fetch(folder + path.split('/').map(encodeURIComponent).join('/'), {
      method: 'PUT',
      body: await new Blob([body]).arrayBuffer(),
    });
  return folder;
}

/** A folder as a drop gives it, whose reader gives two entries at a time. */
export function entryOf(name, contents) {
  if ('' in contents)
    return { name, isFile: true, file: (resolve) => resolve(new File([contents['']], name)) };
  const children = {};
  for (const [path, content] of Object.entries(contents)) {
    const [first, ...rest] = path.split('/');
    (children[first] ??= {})[rest.join('/')] = content;
  }
  const entries = Object.entries(children).map((child) => entryOf(...child));
  return {
    name,
    isDirectory: true,
    createReader: () => ({ readEntries: (resolve) => resolve(entries.splice(0, 2)) }),
  };
}

export const titlesOf = (player) => player.record?.tracks.map(({ title }) => title);

/** Waits until the tracks are these pairs of a title and seconds. */
export async function expectTracks(player, expected) {
  const seen = () => player.record?.tracks.map(({ title, duration }) => [title, duration]) ?? [];
  const matches = ([title, duration], index) =>
    title === expected[index][0] && Math.abs(duration - expected[index][1]) < 0.1;
  await until(() => seen().length === expected.length && seen().every(matches)).catch(() => {
    throw new Error(`The tracks are ${JSON.stringify(seen())}`);
  });
}
