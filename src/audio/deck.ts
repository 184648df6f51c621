import { Changer } from './changer.js';
import { type RecordDescription, type RecordDetails, Side } from './record.js';
import { Hand } from './scratch/hand.js';
import { type Notify, Transport } from './transport.js';

const SESSION_EVENTS = ['play', 'pause', 'recordchange', 'trackchange', 'details'];

/** A player's workings, apart from its looks: a media element, and the changing of records on it. */
export class Deck {
  readonly transport: Transport;
  readonly hand: Hand;
  /** Whether the media element is the page's, named by `for`. */
  readonly follows: boolean;
  #changer = new Changer();
  #notify: Notify;
  #session?: Promise<typeof import('./media-session.js') | undefined>;

  constructor(pageMedia: HTMLMediaElement | undefined, notify: Notify) {
    this.follows = !!pageMedia;
    this.#notify = (type) => {
      if (type === 'play') this.#session ??= import('./media-session.js').catch(() => undefined);
      if (SESSION_EVENTS.includes(type))
        void this.#session?.then((session) => session?.updateMediaSession(this.transport, type === 'play'));
      if (type === 'trackchange' || type === 'recordchange') this.hand.close();
      notify(type);
    };
    // WebKit heeds `preservesPitch` only if it is set before a track loads.
    this.transport = new Transport(
      pageMedia ?? Object.assign(new Audio(), { preservesPitch: false }),
      !pageMedia,
      this.#notify,
    );
    this.hand = new Hand(this.transport);
  }

  /** Swaps the record at once. Without tracks, takes it off. */
  put(side: Side | undefined, play: boolean, inPlace = false): void {
    const had = this.transport.side;
    this.#changer.cancel();
    this.transport.load(side?.tracks.length ? side : undefined, inPlace);
    if (had || this.transport.side) this.#notify('recordchange');
    if (play && this.transport.side) void this.transport.play();
  }

  /** Swaps the record unless the new one turns out not to play. */
  offer(
    details: RecordDetails,
    description: RecordDescription,
    files: File[],
    play: boolean,
  ): Promise<boolean> {
    const { transport } = this;
    const side = new Side(details, description);
    // With nothing to interrupt, start now: later, the user's gesture no longer counts.
    if (!files.length && (transport.paused || !side.tracks.length)) {
      if (side.tracks.length) this.put(side, play);
      return Promise.resolve(side.tracks.length > 0);
    }
    return this.#changer.offer(side, files, transport.media.crossOrigin, play, (accepted, playNow, fault) => {
      if (accepted) this.put(accepted, playNow);
      if (fault) transport.report(fault);
    });
  }

  play(): Promise<void> {
    const changer = this.#changer;
    const { transport } = this;
    let started: Promise<void>;
    if (changer.playNext !== undefined) {
      changer.playNext = true;
      started = changer.done.then(() =>
        changer.playNext === false || (transport.side && transport.paused) ? undefined : this.play(),
      );
    } else if (transport.side || this.follows) started = transport.play();
    else started = Promise.reject(new DOMException('There is no record on the player.', 'NotSupportedError'));
    started.catch(() => {});
    return started;
  }

  pause(): void {
    this.#changer.playNext &&= false;
    this.transport.pause();
  }

  /** For a player that has left the page. */
  rest(): void {
    this.#changer.playNext &&= false;
    this.hand.close();
    void this.#session?.then((session) => session?.leaveMediaSession(this.transport));
  }

  dispose(): void {
    this.#changer.cancel();
    this.transport.dispose();
    this.rest();
  }
}
