// Putting files on a real player.
import { until } from './clock.js';
import { asFiles, shelve, taggedMp3 } from './made-files.mjs';
import { fixtureFile, mountPlayer, toneUrl } from './player.js';

export const mp3 = async (...tag) => taggedMp3(await fixtureFile('untagged.mp3'), ...tag);

export const wavOf = async (seconds) => (await fetch(toneUrl(seconds))).blob();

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
