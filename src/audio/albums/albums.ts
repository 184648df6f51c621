// A lazy part: files, folders, playlists and cue sheets.
export { tryFiles } from './files.js';
export { tryLists } from './linked-lists.js';
