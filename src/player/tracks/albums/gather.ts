// From what was dropped or chosen to a flat list of files, each of a kind.
import { inThisWindow, isBlob } from '../blobs.js';
import { fileName } from '../../formats/source.js';

export interface Item {
  readonly file: Blob;
  /** From the folder that was dropped, with slashes; '' for a plain blob. */
  readonly path: string;
}

/** `unknown` may be audio, but is not missed if it turns out not to be. */
export type Kind = 'audio' | 'unknown' | 'list' | 'picture' | 'litter';

/** Of every kind, so that a whole disk is refused before it has been walked. */
export const MAX_FILES = 20_000;
export const MAX_DEPTH = 10;

const HIDDEN = /(^|\/)(\.(?!\.\.)|__MACOSX(\/|$))/;
const LIST = /\.(m3u8?|pls|cue)$/i;
const PICTURE = /\.(jpe?g|png|webp|avif|gif|bmp)$/i;
const AUDIO =
  /\.(mp[234]|m4[abp]|aac|flac|og[ag]|opus|spx|wav|aif[fc]?|caf|mka|web[am]|wma|ape|wv|mpc|tta|tak|d[fs]f|ac3|dts|amr)$/i;
const LITTER =
  /\.(txt|log|nfo|ini|db|md5|sfv|ffp|accurip|toc|lrc|pdf|rtf|docx?|html?|xml|json|url|lnk|tiff?|psd|zip|rar|7z)$/i;

export function kindOf({ file, path }: Item): Kind {
  // Someone may well choose a file whose own name starts with a dot, but not one of the system's.
  if (
    /(^|\/)(\._|\.DS_Store$)/.test(path) ||
    (path.includes('/') && HIDDEN.test(path.slice(path.indexOf('/'))))
  )
    return 'litter';
  if (LIST.test(path) || /mpegurl|scpls/.test(file.type)) return 'list';
  if (LITTER.test(path)) return 'litter';
  if (PICTURE.test(path) || file.type.startsWith('image/')) return 'picture';
  return !path || AUDIO.test(path) || file.type.startsWith('audio/') ? 'audio' : 'unknown';
}

export const folderOf = ({ path }: Item): string => path.slice(0, path.lastIndexOf('/') + 1);

export const depthOf = ({ path }: Pick<Item, 'path'>): number => path.split('/').length - 1;

/** A reader gives them a hundred or so at a time. It stops past `most`. */
async function entriesIn(folder: FileSystemDirectoryEntry, most: number): Promise<FileSystemEntry[]> {
  const reader = folder.createReader();
  const entries: FileSystemEntry[] = [];
  while (entries.length <= most) {
    const batch = await new Promise<FileSystemEntry[]>((resolve) =>
      reader.readEntries(resolve, () => resolve([])),
    );
    if (batch.length === 0) break;
    entries.push(...batch);
  }
  return entries;
}

/** One that cannot be opened counts as empty, and so is named. */
const fileOf = (entry: FileSystemFileEntry): Promise<File> =>
  new Promise((resolve) => entry.file(resolve, () => resolve(new File([], entry.name))));

async function walk(dropped: FileSystemEntry[]): Promise<Item[] | Excess> {
  const queue = dropped.map((entry) => ({ entry, path: entry.name }));
  for (const { entry, path } of queue) {
    if (depthOf({ path }) > MAX_DEPTH) return 'tooDeep';
    if (!entry.isDirectory || (path.includes('/') && HIDDEN.test(entry.name))) continue;
    for (const child of await entriesIn(entry as FileSystemDirectoryEntry, MAX_FILES - queue.length))
      queue.push({ entry: child, path: `${path}/${child.name}` });
    if (queue.length > MAX_FILES) return 'tooManyFiles';
  }
  const files = queue.filter(({ entry }) => entry.isFile);
  return Promise.all(
    files.map(async ({ entry, path }) => ({
      path,
      file: inThisWindow(await fileOf(entry as FileSystemFileEntry)),
    })),
  );
}

export type Excess = 'tooManyFiles' | 'tooDeep';

export async function gather(given: Blob[] | FileSystemEntry[]): Promise<Item[] | Excess> {
  if (given.length > MAX_FILES) return 'tooManyFiles';
  if (!given.every(isBlob)) return walk(given as FileSystemEntry[]);
  const items = given.map((file) => ({
    file: inThisWindow(file),
    path: (file as Partial<File>).webkitRelativePath || fileName({ src: '', file }),
  }));
  return items.some((item) => depthOf(item) > MAX_DEPTH && kindOf(item) !== 'litter') ? 'tooDeep' : items;
}
