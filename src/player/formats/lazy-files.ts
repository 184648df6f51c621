import { LazyFile } from '../../lazy/lazy-file.js';

export const tagsFile = new LazyFile('turntable-tags', () => import('./turntable-tags.js'));

export const readerFile = new LazyFile('turntable-reader', () => import('./turntable-reader.js'));
