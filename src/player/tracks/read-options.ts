import type { Access } from '../formats/request.js';
import type { Source } from '../formats/source.js';
import type { TagOptions } from '../formats/tags/tag-options.js';

/** What an engine can find out about a source that it is not playing. */
export interface Probe {
  /** Notes the source's duration. Resolves to a `MediaError` code if it cannot be played. */
  measure(source: Source, access: Access): Promise<number | undefined>;
  /** Whether the file has been cut short. False if that cannot be found out. */
  isIncomplete(source: Source, access: Access): Promise<boolean>;
  canPlayType(type: string): boolean;
  /** Whether the source is put into another wrapping before it is played. */
  converts(source: Source): boolean;
}

/** All that it takes to find out about sources. */
export interface ReadOptions extends TagOptions {
  probe: Probe;
  /** Whether all the tracks are on show. */
  tracklist: boolean;
  /** Resolves a URL as the page does. */
  absoluteUrl(url: string): string;
  isImage(url: string): Promise<boolean>;
}
