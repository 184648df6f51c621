// Who a record and its tracks are by.
import { isMix } from './covers.js';
import { artistOf, type Track } from './track.js';

export interface Credits {
  /** '' if the tracks have no one in common. */
  record: string;
  tracks: (string | undefined)[];
}

const distinct = (names: (string | undefined)[]): (string | undefined)[] => [...new Set(names)];

const sharedBy = (names: (string | undefined)[]): string | undefined =>
  distinct(names).length === 1 ? names[0] : undefined;

/** `given` is who the page or a list says that the record is by. It comes before the tags, unless those tell tracks apart. */
export function creditsOf(tracks: readonly Track[], given: string): Credits {
  const tagged = tracks.map(artistOf);
  const tagsCount = !given || distinct(tagged.filter(Boolean)).length > 1;
  const own = tracks.map(({ artist }, index) => artist || (tagsCount ? tagged[index] : undefined));
  // A track whose tags have not been read has no say yet.
  const shared = sharedBy(own.filter((artist, index) => artist || tracks[index].source.tags));
  const albumArtists = tracks.map(({ source }) => source.tags?.albumArtist);
  const albumArtist = sharedBy(isMix(tracks) ? albumArtists : albumArtists.filter(Boolean));
  // One song from a compilation is a single, with its own title on the label.
  const isSingle = tracks.every(({ source }) => source === tracks[0].source) && shared;
  return { record: given || (isSingle ? shared : albumArtist || shared) || '', tracks: own };
}
