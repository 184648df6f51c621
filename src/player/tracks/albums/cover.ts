// Which of a folder's images may be each file's cover.
import type { FolderImages } from '../../formats/source.js';
import { depthOf, folderOf, type Item } from './gather.js';

const FRONT = /front|cover|folder|albumart/i;
/** As Windows leaves them, at 75 px. */
const THUMBNAIL = /(small|thumb(nail)?)\.\w+$/i;
/** At the name's end, so that "Back in Black.jpg" is not one. */
const OTHER_SIDE =
  /(^|[^a-z])((back|rear)[\W_]*(cover)?|inlay|inside|inner|tray|booklet|spine|obi|cd|dis[ck])[\W_\d]*\.\w+$/i;

const RANKS = { front: 0, unnamed: 1, thumbnail: 2, otherSide: 3 };
/** Of each folder. The rest would be tried only if all these were unreadable. */
const MOST_KEPT = 5;

function rankOf(picture: Item): number {
  const name = picture.path.slice(folderOf(picture).length);
  if (THUMBNAIL.test(name)) return RANKS.thumbnail;
  if (OTHER_SIDE.test(name) && !/front/i.test(name)) return RANKS.otherSide;
  return FRONT.test(name) ? RANKS.front : RANKS.unnamed;
}

/** An item's folder, and each that it is in, up to '' for all that was dropped. */
const foldersRound = (item: Item): string[] =>
  folderOf(item)
    .split('/')
    .map((_, depth, names) =>
      names
        .slice(0, depth)
        .map((name) => `${name}/`)
        .join(''),
    )
    .reverse();

/** An image is for the audio in and under its folder. One in a folder without any, such as "Scans", belongs further up. */
export function imageFinder(pictures: Item[], audio: Item[]): (item: Item) => FolderImages {
  const byFolder = new Map(audio.flatMap(foldersRound).map((folder) => [folder, [] as Item[]]));
  const likeliestFirst = [...pictures].sort(
    (a, b) => rankOf(a) - rankOf(b) || depthOf(a) - depthOf(b) || b.file.size - a.file.size,
  );
  for (const picture of likeliestFirst)
    byFolder.get(foldersRound(picture).find((folder) => byFolder.has(folder))!)?.push(picture);

  return (item) => {
    const near = foldersRound(item)
      .flatMap((folder) => byFolder.get(folder)!.slice(0, MOST_KEPT))
      .sort((a, b) => rankOf(a) - rankOf(b));
    const ranked = (isWanted: (rank: number) => boolean): Blob[] =>
      near.filter((picture) => isWanted(rankOf(picture))).map(({ file }) => file);
    return { front: ranked((rank) => rank <= RANKS.unnamed), spare: ranked((rank) => rank > RANKS.unnamed) };
  };
}
