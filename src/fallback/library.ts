/** The global `TurntableElements`. Each element adds its class to it. */
export interface Library {
  tier?: 'full' | 'basic';
  load?(...tags: string[]): PromiseLike<void>;
  scan?(): void;
  /** How the basic tier's file answers the loader, since old IE does not say when a script has run. */
  onBasicTierStarted?(): void;
  /** By their ids, so that files of two versions never run as one. */
  builds?: Record<string, unknown>;
}

const page = window as Window & { TurntableElements?: Library };
page.TurntableElements ??= {};

export const library = page.TurntableElements;
