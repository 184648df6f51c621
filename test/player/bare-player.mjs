// A `Player` with no element, on a fake engine.
import { readFileSync } from 'node:fs';
import { afterEach } from 'node:test';
import { messageOf, STRINGS } from '../../dist/esm/elements/record-player/strings.js';
import { Player } from '../../dist/esm/player/core/player.js';
import { DEFAULT_SETTINGS, detailsIn } from '../../dist/esm/player/core/settings.js';
import { wav } from '../../scripts/music/wav.mjs';
import { liftDeadlines } from '../support/deadlines.mjs';
import { asFiles, taggedMp3 } from '../support/made-files.mjs';
import { TimedEngine } from '../support/timed-engine.mjs';

const PAGE = {
  untitled: (number) => `Track ${number}`,
  languages: () => ['en'],
  absoluteUrl: (url) => new URL(url, 'https://example.invalid/').href,
  isImage: async (url) => (await (await fetch(url)).text()) !== 'unreadable',
  loaded: async () => {},
};

liftDeadlines();

const players = [];
afterEach(() => players.splice(0).forEach((player) => player.eject()));

/** `features` are attached first, and then it gets its settings and comes onto a page. */
export function createPlayer(settings = {}, ...features) {
  const player = new Player(new TimedEngine(), PAGE);
  players.push(player);
  for (const attach of features) attach(player);
  player.set(settings);
  player.enterPage();
  return player;
}

export const tone = (seconds) => `tone-${seconds}.wav`;
export const tones = (...lengths) => ({
  tracks: lengths.map((length) => ({ src: tone(length), title: '' })),
});

/** A growing list of the types of these events. */
export function listen(player, ...types) {
  const heard = [];
  player.listen(({ type }) => types.includes(type) && heard.push(type));
  return heard;
}

/** Offers files, or a described record. Resolves to whether it went on. */
export const offer = (player, record, play = !player.playback.paused) =>
  player.offer({ details: detailsIn(DEFAULT_SETTINGS), ...record }, { play });

export async function dropped(contents, settings) {
  const player = createPlayer(settings);
  await offer(player, { files: asFiles(contents) });
  return player;
}

/** What the element would show. */
export function messageIn({ playback: { state } }) {
  return state.fault ? messageOf(state.fault, STRINGS) : '';
}

export const fixture = (name) => new Blob([readFileSync(`test/fixtures/${name}`)]);
export const mp3 = (...tag) => taggedMp3(fixture('untagged.mp3'), ...tag);
export const wavOf = (seconds) => new Blob([wav(new Float32Array(seconds * 16_000), 16_000)]);
