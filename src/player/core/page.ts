/** What a player has to ask of the page that it is on. */
export interface Page {
  /** A name for a track that has none, by its number from 1. */
  untitled(number: number): string;
  /** The page's and the visitor's. */
  languages(): readonly string[];
  absoluteUrl(url: string): string;
  /** Whether the browser can show it. */
  isImage(url: string): Promise<boolean>;
  /** Resolves once the page has loaded, which measuring tracks would hold up. */
  loaded(): Promise<unknown>;
}

/** A player is `leaving` from its removal until it is clear that it is not just being moved. */
export type Presence = 'new' | 'on-page' | 'leaving' | 'gone';
