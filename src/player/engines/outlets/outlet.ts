export interface OutletUser {
  /** The system has stopped the sound, as Safari's does at its Pause button or for a call. */
  onSuspended(): void;
}

/** Where the sounds that a player makes itself are played. */
export interface Outlet {
  readonly context: AudioContext;
  readonly destination: GainNode;
  /** Call it inside a gesture, so that a later sound is heard at once. */
  unlock(): void;
  /** Keeps it running until `release`. Resolves to whether it started. */
  acquire(user: OutletUser): Promise<boolean>;
  release(user: OutletUser): void;
}

/** A node in a context of the page's, which takes all of a player's sound. */
export class PageOutlet implements Outlet {
  readonly context: AudioContext;
  readonly destination: GainNode;
  /** What the page is given: the `destination`, and the media element's sound. */
  readonly output: AudioNode;

  constructor(context: AudioContext) {
    this.context = context;
    this.destination = context.createGain();
    this.output = this.destination.connect(context.createGain());
  }

  unlock(): void {
    this.context.resume().catch(() => {});
  }

  async acquire(): Promise<boolean> {
    this.unlock();
    return this.context.state !== 'closed';
  }

  release(): void {
    // It is the page's to suspend.
  }
}
