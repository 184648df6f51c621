import type { Access } from '../request.js';

export interface TagOptions extends Access {
  /** The page's and the visitor's, for text that does not say its encoding. */
  languages: readonly string[];
  /** Whether to look for chapters where that takes more requests. */
  chapters: boolean;
}
