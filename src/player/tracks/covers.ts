// The image and the album's name that go with each track.
import type { Track } from './track.js';

/** Whether each image that has been tried can be shown. */
const verdicts = new WeakMap<Blob, boolean>();

const albumOf = ({ source, album }: Track): string | undefined => source.tags?.album || album;

/** Whether the tracks are from several albums. */
export const isMix = (tracks: readonly Track[]): boolean =>
  new Set(tracks.map(albumOf).filter(Boolean)).size > 1;

/** A track and those of the same album, with its own first. One that names none belongs to the only album that there is. */
export function albumMatesOf(track: Track, tracks: readonly Track[]): Track[] {
  const album = albumOf(track);
  return [track, ...(isMix(tracks) ? tracks.filter((other) => album && albumOf(other) === album) : tracks)];
}

/** The likeliest first. In a mix, a folder's image may be any one album's, so the tags come before it. */
function candidatesFor(track: Track, tracks: readonly Track[]): Blob[] {
  const { front = [], spare = [] } = track.source.images ?? {};
  const tagged = albumMatesOf(track, tracks).flatMap(({ source }) => source.tags?.cover ?? []);
  // Most albums have one image in every file. It should not be drawn anew for each.
  const usual = tracks.map(({ source }) => source.tags?.cover).find((cover) => isSameImage(cover, tagged[0]));
  if (usual) tagged[0] = usual;
  return isMix(tracks) ? [...tagged, ...front, ...spare] : [...front, ...tagged, ...spare];
}

export const isSameImage = (a: Blob | undefined, b: Blob | undefined): boolean => !!a && a.size === b?.size;

export const coverOf = (track: Track, tracks: readonly Track[]): Blob | undefined =>
  candidatesFor(track, tracks).find((image) => verdicts.get(image) ?? true);

/** Tries a track's images until one can be shown. Resolves to whether that changes its cover. */
export async function checkCover(
  track: Track,
  tracks: readonly Track[],
  canShow: (image: Blob) => Promise<boolean>,
): Promise<boolean> {
  const first = coverOf(track, tracks);
  for (let image = first; image && !verdicts.has(image); image = coverOf(track, tracks))
    verdicts.set(image, await canShow(image));
  return coverOf(track, tracks) !== first;
}
