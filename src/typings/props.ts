import type { LitElement } from 'lit';
import type {
  AffineBox,
  PivotArm,
  PivotDial,
  PixelEvent,
  PixelZoom,
  RecordDeck,
  RecordPlayer,
  RecordSleeve,
  SpinPhotos,
  SpinRecord,
  SpinWheel,
  TurnEvent,
  WedgeEvent,
} from '../elements/classes.js';

/** Only an identity test tells a readonly member from another. */
type IsSame<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;

type SettableKeys<Element> = {
  [Key in Exclude<keyof Element, keyof LitElement>]: Element[Key] extends (...args: never[]) => unknown
    ? never
    : IsSame<Pick<Element, Key>, Readonly<Pick<Element, Key>>> extends true
      ? never
      : Key;
}[Exclude<keyof Element, keyof LitElement>];

/** What a template may set. A number may be given as its attribute's text too. */
export type Props<Element> = {
  [Key in SettableKeys<Element>]?:
    | Element[Key]
    | (NonNullable<Element[Key]> extends number ? string : never)
    | (Key extends 'value' ? number : never)
    | (Key extends 'detent' ? string | number : never);
};

type TurnEvents<Turn = TurnEvent> = Record<'grab' | 'input' | 'change' | 'release' | 'settle', Turn> & {
  error: ErrorEvent;
};
type MediaEventName =
  | 'abort'
  | 'suspend'
  | 'play'
  | 'pause'
  | 'playing'
  | 'waiting'
  | 'ended'
  | 'timeupdate'
  | 'seeked'
  | 'durationchange'
  | 'loadedmetadata'
  | 'ratechange'
  | 'volumechange';

/** Each tag's class and its events. */
export interface Tags {
  'spin-record': [SpinRecord, TurnEvents];
  'pivot-arm': [PivotArm, TurnEvents<TurnEvent & { value: string }>];
  'pivot-dial': [PivotDial, Omit<TurnEvents<TurnEvent & { value: string }>, 'error'>];
  'spin-wheel': [SpinWheel, { beforespin: Event; step: WedgeEvent; result: WedgeEvent; error: ErrorEvent }];
  'spin-photos': [SpinPhotos, TurnEvents & { load: Event }];
  'record-deck': [RecordDeck, object];
  'record-player': [
    RecordPlayer,
    Record<MediaEventName | 'recordchange' | 'trackchange', Event> & { error: ErrorEvent },
  ];
  'record-sleeve': [RecordSleeve, { error: ErrorEvent }];
  'affine-box': [AffineBox, object];
  'pixel-zoom': [PixelZoom, { pixel: PixelEvent; input: Event; error: ErrorEvent }];
}
