// What a list's entry may mean. It was written on another machine, and its files may have been moved or compressed since.

/** What a WAV is usually made into, the likeliest first. */
const LATER_FORMATS = ['flac', 'mp3', 'm4a', 'ogg', 'opus'];
/** A file, its disc's folder and its album's. */
const LONGEST_TAIL = 3;
const EXTENSION = /\.\w{1,5}$/;

export const isWebUrl = (path: string): boolean => /^(https?:)?\/\//i.test(path);

/** Such as `mms://`, which no browser plays. Anything else with a colon is a file's name. */
const hasOtherScheme = (path: string): boolean => /^(?!file:)[a-z][a-z+.-]+:\/\//i.test(path);

function decoded(path: string): string {
  try {
    return decodeURIComponent(path);
  } catch {
    return path;
  }
}

const segmentsOf = (path: string): string[] =>
  path.split(/[\\/]/).filter((segment) => segment && segment !== '.');

export const nameIn = (path: string): string => segmentsOf(decoded(path)).at(-1) ?? '';

const withoutExtension = (path: string): string => path.replace(EXTENSION, '');

/** A question mark may also be part of a file's name, as in "Why?.mp3". */
function hasQuery(path: string): boolean {
  const [name, ...rest] = path.split('?');
  if (rest.length === 0 || name.includes('\\')) return false;
  return EXTENSION.test(name) || !EXTENSION.test(path) || rest.join().includes('=');
}

/** The URLs that it may have, the likeliest first, for a list at `base`. */
export function urlsFor(path: string, base: string): string[] {
  const resolve = (url: string): string[] => {
    try {
      return [new URL(url, base).href];
    } catch {
      return [];
    }
  };
  if (isWebUrl(path)) return resolve(path);
  if (hasOtherScheme(path)) return [];
  if (hasQuery(path)) return resolve(`${path.startsWith('/') ? '' : './'}${path}`);

  // A lone surrogate cannot be encoded.
  const segments = segmentsOf(decoded(path).replace(/\p{Surrogate}/gu, '')).map(encodeURIComponent);
  const tails = segments.slice(-LONGEST_TAIL).map((_, index) => `./${segments.slice(-index - 1).join('/')}`);
  let places = [`./${segments.join('/')}`];
  if (/^(file:|[a-z]:|\\)/i.test(path)) places = tails;
  else if (path.startsWith('/')) places = [`/${segments.join('/')}`, ...tails];
  const renamed = /\.(wav|ape|wv)$/i.test(path) ? LATER_FORMATS : [];
  return places
    .flatMap((place) => [place, ...renamed.map((format) => `${withoutExtension(place)}.${format}`)])
    .flatMap(resolve);
}

/** File systems differ in case, and in how they write accents. */
const comparable = (path: string): string[] => segmentsOf(path.normalize().toLowerCase());

function sharedTailLength(a: string[], b: string[]): number {
  let length = 0;
  while (length < a.length && a.at(-length - 1) === b.at(-length - 1)) length++;
  return length;
}

/** Finds, among files that have paths, the one that an entry of a list in `folder` means. */
export function fileFinder<Item extends { path: string }>(
  items: Item[],
): (path: string, folder: string) => Item | undefined {
  const stemOf = (path: string): string => withoutExtension(comparable(path).at(-1) ?? '');
  const byStem = new Map<string, Item[]>();
  for (const item of items) byStem.set(stemOf(item.path), [...(byStem.get(stemOf(item.path)) ?? []), item]);

  const folders = new Set(items.map(({ path }) => comparable(path).slice(0, -1).join('/')));

  function find(path: string, folder: string): Item | undefined {
    const wanted: string[] = [];
    for (const segment of comparable(`${folder}/${path}`)) {
      if (segment === '..') wanted.pop();
      else wanted.push(segment);
    }
    // The right folder counts for more than the right extension.
    const fitOf = (item: Item): number => {
      const segments = comparable(item.path);
      return (
        2 * sharedTailLength(segments.slice(0, -1), wanted.slice(0, -1)) +
        Number(segments.at(-1) === wanted.at(-1))
      );
    };
    // If the very folder is there, a file of that name in another is another disc's.
    const home = wanted.slice(0, -1).join('/');
    const isAtHome = (item: Item): boolean =>
      !folders.has(home) || comparable(item.path).slice(0, -1).join('/') === home;
    const candidates = (byStem.get(stemOf(path)) ?? [])
      .filter(isAtHome)
      .map((item) => ({ item, fit: fitOf(item) }));
    return candidates.sort((a, b) => b.fit - a.fit).at(0)?.item;
  }
  return (path, folder) =>
    find(path, folder) ?? find(decoded(hasQuery(path) ? path.split('?')[0] : path), folder);
}
