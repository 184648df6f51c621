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

/** The query keeps a cache from answering with the file of another build. */
export const urlOf = (file: string): string => besideScript(`${file}.js?v=${build.id}`);
