import { depthOf, folderOf, type Item } from './gather.js';

const FRONT = /front|cover|folder|albumart/i;
/** At the name's end, so that "Back in Black.jpg" is not one. */
const OTHER_SIDE =
  /(^|[^a-z])((back|rear)[\W_]*(cover)?|inlay|inside|inner|tray|booklet|spine|obi|cd|dis[ck])[\W_\d]*\.\w+$/i;

const nameOf = (picture: Item): string => picture.path.slice(folderOf(picture).length);

export const isOtherSide = (picture: Item): boolean =>
  OTHER_SIDE.test(nameOf(picture)) && !/front/i.test(nameOf(picture));

function rankOf(picture: Item): number {
  if (isOtherSide(picture)) return 2;
  return FRONT.test(nameOf(picture)) ? 0 : 1;
}

/** The likeliest to be the front, by its name, and then by how near the top it lies. */
export const chooseCover = (pictures: Item[]): Item | undefined =>
  [...pictures].sort((a, b) => rankOf(a) - rankOf(b) || depthOf(a) - depthOf(b)).at(0);
