// Which module goes into which of the files that the classic scripts load. Rollup's own split would make twice as many.
import { readdirSync } from 'node:fs';
import { resolve } from 'node:path';

export const inBuild = (path) => resolve('dist/esm', path);

export const TAGS = readdirSync('src/elements').filter((folder) => folder.includes('-'));

/** What the player loads on first use. Code that two of them share goes into the earlier one. */
export const LAZY_FILES = {
  'turntable-tags': 'player/formats/turntable-tags.js',
  'turntable-albums': 'player/tracks/albums/turntable-albums.js',
  'turntable-reader': 'player/formats/turntable-reader.js',
  'turntable-sounds': 'player/engines/worklet/turntable-sounds.js',
};

export const WORKLET = 'player/engines/worklet/turntable-worklet.js';

/** `start`, and all that `next` leads to from it. */
export function reachedFrom(start, next) {
  const found = new Set([start]);
  for (const item of found) next(item).forEach((each) => found.add(each));
  return found;
}

export const fileOfPart = (name) => `turntable-part-${name}`;

const isTurning = (tag) => /^(spin|pivot)-/.test(tag);

/** What the elements that turn share is in a few files, so that the others fetch only one. */
function nameOfShared(tags) {
  if (tags.some(isTurning) && !tags.every(isTurning)) return 'base';
  if (tags.includes('spin-record') && tags.includes('pivot-arm')) return 'turning';
  if (tags.includes('spin-record')) return 'drive';
  return tags.map((tag) => tag.split('-').at(-1)).join('-');
}

/** Gives a function from a module to the name of its file. */
export function sortIntoFiles(importsOf) {
  const modulesOf = (path) => reachedFrom(inBuild(path), importsOf);
  const ofElement = new Map(TAGS.map((tag) => [tag, modulesOf(`elements/${tag}/index.js`)]));
  const ofLazyFile = Object.entries(LAZY_FILES).map(([name, path]) => [name, modulesOf(path)]);
  const isMadeOf = (tag, part) =>
    tag !== part && ofElement.get(tag).has(inBuild(`elements/${part}/${part}.js`));

  return (module) => {
    const users = TAGS.filter((tag) => ofElement.get(tag).has(module));
    // The player gets the record's code with the record.
    const owners = users.filter((tag) => !users.some((part) => isMadeOf(tag, part)));
    if (owners.length > 0) return fileOfPart(owners.length === 1 ? owners[0] : nameOfShared(owners));
    return ofLazyFile.find(([, modules]) => modules.has(module))?.[0];
  };
}
