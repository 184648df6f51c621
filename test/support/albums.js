// Files as collectors have them, made in the page.
import { until } from './clock.js';
import { fixtureFile, mountPlayer, toneUrl } from './player.js';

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

let bareMp3;

/** Two seconds of tone, after a tag with these fields. */
export async function mp3(fields = {}, options = {}) {
  bareMp3 ??= fixtureFile('untagged.mp3').then(async (file) => {
    const header = new Uint8Array(await file.slice(0, 10).arrayBuffer());
    return file.slice(header[0] === 0x49 ? 10 + header[9] : 0);
  });
  return new Blob([id3(fields, options), await bareMp3]);
}

export const wavOf = async (seconds) => (await fetch(toneUrl(seconds))).blob();

/** From an object of paths and contents, as a folder picker gives them. */
export const asFiles = (contents) =>
  Object.entries(contents).map(([path, content]) =>
    Object.defineProperty(new File([content], path.split('/').at(-1)), 'webkitRelativePath', {
      value: path.includes('/') ? path : '',
    }),
  );

/** Puts the same on the server, and gives the URL of their folder. */
export async function shelve(contents) {
  const folder = `/media/shelf/${Math.random().toString(36).slice(2)}/`;
  for (const [path, body] of Object.entries(contents))
    await fetch(folder + path.split('/').map(encodeURIComponent).join('/'), {
      method: 'PUT',
      body: await new Blob([body]).arrayBuffer(),
    });
  return folder;
}

/** The two ways in which files reach a player. By URL it is the first of them that is named. */
export const WAYS = {
  async dropped(contents, attributes) {
    const player = await mountPlayer(attributes);
    await player.loadRecord(asFiles(contents));
    return player;
  },
  async 'by URL'(contents, attributes) {
    const player = await mountPlayer(attributes);
    player.src = (await shelve(contents)) + encodeURIComponent(Object.keys(contents)[0]);
    await until(() => player.duration || player.error, 'the record');
    return player;
  },
};

export const titlesOf = (player) => player.record?.tracks.map(({ title }) => title);

/** Waits until the tracks are these pairs of a title and seconds. */
export async function expectTracks(player, expected) {
  const seen = () => player.record?.tracks.map(({ title, duration }) => [title, duration]) ?? [];
  const matches = ([title, duration], index) =>
    title === expected[index][0] && Math.abs(duration - expected[index][1]) < 0.1;
  await until(() => seen().length === expected.length && seen().every(matches)).catch(() => {
    throw new Error(`The tracks are ${JSON.stringify(seen())}, and the message "${player.error?.message}"`);
  });
}
