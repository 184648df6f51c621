import { besideScript } from '../fallback/own-script.js';

/** scripts/build/split-files.mjs writes it into each script that loads files. */
declare const BUILD: {
  /** A hash of the files' code. */
  id: string;
  tags: string[];
  /** By a file's name, without its `.js`: itself, and all that its imports lead to. */
  needs: Record<string, string[]>;
};

export const build = BUILD;

export const fileOf = (tag: string): string => `turntable-part-${tag}.min`;

export const urlOf = (file: string): string => besideScript(`${file}.js`);

/** No cache can answer this one with the file of another build. */
export const freshUrlOf = (file: string): string => `${urlOf(file)}?v=${build.id}`;
