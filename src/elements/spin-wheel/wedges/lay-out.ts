import { nearestTurn } from '../../../math/numbers.js';
import { chooseFills } from './colors.js';
import { type Entry, lineUp, placeAt, startOfPlace, type Wedge, wedgeAtPlace, type Wedges } from './wedge.js';

/** About the least that a wedge is drawn at, so that the marker can be seen to point at a rare prize. */
const THINNEST_DEGREES = 1.5;

const sum = (numbers: number[]): number => numbers.reduce((total, number) => total + number, 0);

function sizesOf(entries: Entry[]): number[] {
  const allWeight = sum(entries.map(({ weight }) => weight));
  const thinnest = Math.min(THINNEST_DEGREES, 180 / entries.length);
  const sizes = entries.map(({ weight }) => Math.max(thinnest, (360 * weight) / allWeight));
  const total = sum(sizes);
  return sizes.map((size) => (360 * size) / total);
}

/**
 * The wedge that each entry had before. A page may keep its elements, make new ones with the same values, or pass the
 * values along its elements, as frameworks do. So the value comes first, and the element decides between equal ones.
 * What is left over has been renamed, if it has the same element, or the same place and weight.
 */
function findEarlier(entries: Entry[], before: Wedges): (Wedge | undefined)[] {
  const byOption = new Map(before.map((wedge) => [wedge.option, wedge]));
  const left = new Set(before);
  const take = (wedge: Wedge | undefined): Wedge | undefined =>
    wedge && left.delete(wedge) ? wedge : undefined;
  const unchanged = entries.map(({ option, value }) =>
    byOption.get(option)?.value === value ? take(byOption.get(option)) : undefined,
  );
  const byValue = new Map([...left].map(({ value }): [string, Wedge[]] => [value, []]));
  for (const wedge of left) byValue.get(wedge.value)!.push(wedge);
  const earlier = entries
    .map(({ value }, index) => unchanged[index] ?? take(byValue.get(value)?.shift()))
    .map((wedge, index) => wedge ?? take(byOption.get(entries[index].option)));
  const followers = new Map(before.map((wedge, index) => [wedge, before[index + 1]]));
  entries.forEach(({ weight }, index) => {
    const inPlace = index === 0 ? before[0] : followers.get(earlier[index - 1]!);
    if (inPlace?.weight === weight) earlier[index] ??= take(inPlace);
  });
  return earlier;
}

/** How far to turn `wedges`, so that what was at `pinned` stays there. If that is gone, the next that is left takes its place. */
function turnToKeep(pinned: number, wedges: Wedges, before: Wedges): number {
  const byId = new Map(wedges.map((wedge) => [wedge.id, wedge]));
  const first = before.length > 0 ? placeAt(before, pinned) : 0;
  for (let place = first; place < first + before.length; place++) {
    const earlier = wedgeAtPlace(before, place);
    const heir = byId.get(earlier.id);
    if (!heir) continue;
    const share = place === first ? (pinned - startOfPlace(before, place)) / earlier.size : 0.5;
    return pinned - 360 * Math.floor(place / before.length) - (heir.start + share * heir.size);
  }
  return nearestTurn(pinned - wedges[0].size / 2, before[0]?.start ?? 0);
}

/** Wedges for `entries`, with as little change from `before` as there can be, and none at the angle `pinned`. */
export function layOut(entries: Entry[], before: Wedges, pinned: number): Wedges {
  if (entries.length === 0) return [];
  const earlier = findEarlier(entries, before);
  const sizes = sizesOf(entries);
  const fills = chooseFills(
    entries.map(({ color }) => color),
    earlier.map((wedge) => wedge?.fill),
  );
  const wedges = entries.map((entry, index) => ({
    ...entry,
    id: earlier[index]?.id ?? Symbol(),
    fill: fills[index],
    size: sizes[index],
  }));
  return lineUp(wedges, turnToKeep(pinned, lineUp(wedges, 0), before));
}
