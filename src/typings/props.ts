import type { LitElement } from 'lit';
import type { Tags } from './tags.js';

export type Tag = keyof Tags;
export type ElementOf<Name extends Tag> = Tags[Name]['element'];

/** Only an identity test tells a readonly member from another. */
type IsSame<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;

type SettableKeys<Element> = {
  [Key in Exclude<keyof Element, keyof LitElement>]: Element[Key] extends (...args: never[]) => unknown
    ? never
    : IsSame<Pick<Element, Key>, Readonly<Pick<Element, Key>>> extends true
      ? never
      : Key;
}[Exclude<keyof Element, keyof LitElement>];

/** What setters take, where that is more than their getters give. */
interface Wider {
  value: string | number;
  defaultValue: string | number;
  detent: string | number | number[];
  form: string;
}

/** A number may be given as its attribute's text too. */
type Given<Element, Key extends keyof Element> = Key extends keyof Wider
  ? Wider[Key]
  : Element[Key] | (number extends Element[Key] ? string : never);

/** The properties that a template may set. */
export type Props<Name extends Tag> = {
  [Key in SettableKeys<ElementOf<Name>>]?: Given<ElementOf<Name>, Key>;
};

type InCamelCase<Text> = Text extends `${infer First}-${infer Rest}`
  ? `${First}${Capitalize<InCamelCase<Rest>>}`
  : Text;

/** The attributes that a template may set. They become text, so a time needs its unit, and a list its commas. */
export type Attributes<Name extends Tag> = {
  [Key in Tags[Name]['attributes']]?: Key extends Tags[Name]['times']
    ? string
    : InCamelCase<Key> extends infer Property extends keyof ElementOf<Name>
      ? Exclude<Given<ElementOf<Name>, Property>, object>
      : string;
};

export type EventName<Name extends Tag> = keyof Tags[Name]['events'] & string;

/** An arm's or a dial's turn always has a value. */
type WithValue<Name extends Tag, Event> = Name extends 'pivot-arm' | 'pivot-dial'
  ? Event & (Event extends { angle: number } ? { readonly value: string } : unknown)
  : Event;

export type Listener<Name extends Tag, Event extends EventName<Name>> = (
  event: WithValue<Name, Tags[Name]['events'][Event]> & {
    readonly target: ElementOf<Name>;
    readonly currentTarget: ElementOf<Name>;
  },
) => void;

/** As HTML spells them: `ongrab`. */
export type LowerCaseListeners<Name extends Tag> = {
  [Event in EventName<Name> as `on${Lowercase<Event>}`]?: Listener<Name, Event>;
};

/** A native element's props, with ours in place of any that have the same name. */
export type Over<Native, Ours> = Omit<Native, keyof Ours> & Ours;
