import type { Source, Tags } from '../../formats/source.js';
import { folderOf, type Item } from './gather.js';

export interface AudioItem extends Item {
  readonly source: Source;
}

type Key = (string | number)[];

const collator = /* @__PURE__ */ new Intl.Collator(undefined, { numeric: true });

/** Of two that start alike, the shorter comes first. */
function compareKeys(a: Key, b: Key): number {
  for (let index = 0; index < Math.min(a.length, b.length); index++) {
    const order = collator.compare(`${a[index]}`, `${b[index]}`);
    if (order) return order;
  }
  return a.length - b.length;
}

/** A folder's own files come before its subfolders'. */
export const compareFolders = (a: string, b: string): number => compareKeys(a.split('/'), b.split('/'));

const sortedBy = (items: AudioItem[], keys: Key[]): AudioItem[] =>
  items
    .map((item, index) => ({ item, key: keys[index] }))
    .sort((a, b) => compareKeys(a.key, b.key))
    .map(({ item }) => item);

/** Undefined unless all have track numbers, and `keyOf` tells them apart. */
function byTags(items: AudioItem[], keyOf: (tags: Tags) => Key): AudioItem[] | undefined {
  if (!items.every(({ source }) => source.tags?.track)) return undefined;
  const keys = items.map(({ source }) => keyOf(source.tags!));
  return new Set(keys.map(String)).size === items.length ? sortedBy(items, keys) : undefined;
}

const number = ({ disc = 1, track }: Tags): Key => [disc, track!];

/** Files from two discs' folders can come with no paths, and the same names. The second of a name is the second disc's. */
function byName(items: AudioItem[]): AudioItem[] {
  const seen = new Map<string, number>();
  const keys = items.map(({ path }) => {
    seen.set(path, (seen.get(path) ?? 0) + 1);
    return [seen.get(path)!, path];
  });
  return sortedBy(items, keys);
}

const inFolderOrder = (items: AudioItem[]): AudioItem[] =>
  byTags(items, number) ?? byTags(items, (tags) => [tags.album ?? '', ...number(tags)]) ?? byName(items);

/** Folder by folder, and in each by track number, or else by name. Nameless blobs come from a program, whose order stands. */
export function inAlbumOrder(items: AudioItem[]): AudioItem[] {
  if (!items.every(({ path }) => path)) return items;
  const album = items.at(0)?.source.tags?.album;
  const isOneSet = items.every(({ source }) => source.tags?.disc && source.tags.album === album);
  const byDiscs = isOneSet && byTags(items, number);
  if (byDiscs) return byDiscs;
  const folders = new Map(items.map((item) => [folderOf(item), [] as AudioItem[]]));
  for (const item of items) folders.get(folderOf(item))!.push(item);
  return [...folders].sort(([a], [b]) => compareFolders(a, b)).flatMap(([, files]) => inFolderOrder(files));
}
