/** One track of a list. */
export interface Entry {
  /** As the list has it: a URL, or a path of any system's. */
  path: string;
  title?: string;
  artist?: string;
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
