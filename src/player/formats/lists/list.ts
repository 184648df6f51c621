/** One track of a list. */
export interface Entry {
  /** As the list has it: a URL, or a path of any system's. */
  path: string;
  /** A cue sheet's. */
  title?: string;
  artist?: string;
  /** A playlist's, which has the artist and the title in one. */
  caption?: string;
  /** Seconds into the file. */
  start: number;
  end?: number;
}

/** What a playlist or a cue sheet says. */
export interface List {
  title?: string;
  artist?: string;
  entries: Entry[];
}
