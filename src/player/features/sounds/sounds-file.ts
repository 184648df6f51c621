import { LazyFile } from '../../../lazy/lazy-file.js';

export const soundsFile = new LazyFile('turntable-sounds', () => import('./turntable-sounds.js'));
