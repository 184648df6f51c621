import { flag, milliseconds, parsed, plain, text, written } from '../../attributes/lit/attribute.js';
import { timeFormat } from '../../attributes/quantities.js';
import { pitchFormat, type Preload, preloadFormat, volumeFormat } from '../../attributes/record.js';
import type { DeckSettings } from '../../audio/deck.js';
import { PLATTER_START_MS } from '../../math/motor.js';
import { RecordElement } from '../shared/record-element.js';

/** The part of `<record-player>` that only keeps what the page has set. */
export abstract class PlayerAttributes extends RecordElement {
  /** The id of an `<audio>`, a `<video>` or an element like them, to follow and control in place of the player's own. */
  @text declare for: string;

  /** Percent, from -8 to 8, added to the speed. */
  @parsed(pitchFormat, 0) declare pitch: number;

  /** Plays each record as soon as it is on, if the browser allows. */
  @written(flag) declare autoplay: boolean;

  /** Starts the record again after its last track. */
  @written(flag) declare loop: boolean;

  /** `anonymous` or `use-credentials`, as on `<audio>`. */
  @written(plain({ attribute: 'crossorigin' }, null)) declare crossOrigin: string | null;

  /** `none`, `metadata` or `auto`, as on `<audio>`. */
  @written(parsed(preloadFormat, 'metadata')) declare preload: Preload;

  /** Whether speed changes the tempo and not the pitch. The platter then starts and stops at once. */
  @flag declare preservesPitch: boolean;

  /** Of the players with the same value, one plays at a time. */
  @text declare group: string;

  /** The motor's time from rest to full speed. With `0s` it starts as `<audio>` does. The property is in milliseconds. */
  @milliseconds(timeFormat, PLATTER_START_MS) declare spinUp: number;

  /** The brake's time from full speed to rest. With `0s` it stops dead. The property is in milliseconds. */
  @milliseconds(timeFormat, PLATTER_START_MS) declare spinDown: number;

  /** From 0 to 1: crackle that repeats with the turn, and the thump of the needle. */
  @parsed(volumeFormat, 0) declare surfaceNoise: number;

  /** Makes a file's own chapters its tracks. */
  @flag declare chapters: boolean;

  /** A key under which the track, the position and the volume outlast a reload. */
  @text declare remember: string;

  protected get deckSettings(): DeckSettings {
    const { details, preload, preservesPitch, loop, chapters, crossOrigin, surfaceNoise, spinUp, spinDown } =
      this;
    const { audio } = this.markup;
    const autoplay = this.autoplay && this.isConnected;
    return {
      details,
      audio,
      preload,
      preservesPitch,
      loop,
      chapters,
      crossOrigin,
      surfaceNoise,
      autoplay,
      motor: { spinUp, spinDown },
    };
  }
}
