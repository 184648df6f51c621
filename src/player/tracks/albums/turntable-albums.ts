// A lazy file: files, folders, playlists and cue sheets.
export { openFiles } from './files.js';
export { openLists } from './linked-lists.js';
