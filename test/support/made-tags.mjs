// Tags of every kind, byte by byte, and files with them.
import { readFileSync } from 'node:fs';

export const bytes = (...parts) => Buffer.concat(parts.map((part) => Buffer.from(part)));
const latin = (text) => Buffer.from(text, 'latin1');
export const big = (value, bits = 8) =>
  [3, 2, 1, 0].map((place) => (value >> (bits * place)) & (2 ** bits - 1));
const little = (value) => big(value).reverse();
const pairsOf = (fields) =>
  Object.entries(fields).flatMap(([name, values]) => [values].flat().map((value) => [name, value]));
const fixture = (name) => readFileSync(`test/fixtures/${name}`);

export const frame = (id, body, flags = 0) => bytes(id, big(body.length, 7), [0, flags], body);
export const textFrames = (fields) => pairsOf(fields).map(([id, text]) => frame(id, bytes([3], text)));

export function id3v24(frames, flags = 0) {
  const header = bytes([4, 0, flags], big(bytes(...frames).length, 7));
  return bytes('ID3', header, ...frames, flags & 0x10 ? bytes('3DI', header) : []);
}

export const id3v1 = ({ title = '', artist = '', album = '' }) =>
  latin(`TAG${[title, artist, album].map((text) => text.padEnd(30, '\0')).join('')}`.padEnd(128, '\0'));

export function ape(fields) {
  const items = pairsOf(fields).map(([name, text]) =>
    bytes(little(Buffer.byteLength(text)), little(0), name, [0], text),
  );
  const edge = (flags) =>
    bytes(
      'APETAGEX',
      little(2000),
      little(bytes(...items).length + 32),
      little(items.length),
      [0, 0, 0, flags],
      Buffer.alloc(8),
    );
  return bytes(edge(0xa0), ...items, edge(0x80));
}

export function bareMp3() {
  const file = fixture('untagged.mp3');
  return file.subarray(file.indexOf(0xff, 10));
}

export function flac(fields) {
  const file = fixture('side.flac');
  const comments = pairsOf(fields).map(([name, text]) => bytes(`${name}=${text}`));
  const block = bytes(
    little(0),
    little(comments.length),
    ...comments.flatMap((each) => [little(each.length), each]),
  );
  const sound = file.subarray(file.indexOf(Buffer.of(0xff, 0xf8), 42));
  return bytes(file.subarray(0, 42), [0x84], big(block.length).slice(1), block, sound);
}

const chunk = (id, body) => bytes(id, little(body.length), body, Buffer.alloc(body.length % 2));

export function wav(fields, id3) {
  const info = chunk(
    'LIST',
    bytes('INFO', ...pairsOf(fields).map(([id, text]) => chunk(id, bytes(text, [0])))),
  );
  return chunk('RIFF', bytes('WAVE', chunk('data', Buffer.alloc(200)), info, id3 ? chunk('id3 ', id3) : []));
}

export const box = (type, ...parts) => bytes(big(bytes(...parts).length + 8), latin(type), ...parts);

/** Its own list of tags is the last thing in the file, and so is each box round that. */
export function m4a(fields) {
  const items = Object.entries(fields).map(([name, values]) =>
    box(name, ...[values].flat().map((text) => box('data', big(1), big(0), text))),
  );
  const original = fixture('alac.m4a');
  const file = bytes(original, ...items);
  for (const type of ['moov', 'udta', 'meta', 'ilst']) {
    const at = original.lastIndexOf(type) - 4;
    file.writeUInt32BE(file.length - at, at);
  }
  return file;
}

const element = (id, ...parts) =>
  bytes(Buffer.from(id, 'hex'), [1, 0, 0, 0], big(bytes(...parts).length), ...parts);

/** From fields by their level: 50 for the album, and 30 for the song. */
export function matroska(levels) {
  const tags = Object.entries(levels).map(([level, fields]) =>
    element(
      '7373',
      element('63c0', element('68ca', [Number(level)])),
      ...pairsOf(fields).map(([name, text]) => element('67c8', element('45a3', name), element('4487', text))),
    ),
  );
  return bytes(element('1a45dfa3'), element('18538067', element('1254c367', ...tags)));
}
