// Opt-in types for Vue 3's templates.
import type { HTMLAttributes, PublicProps } from 'vue';
import type { ElementOf, EventName, Listener, Over, Props, Tag } from './props.js';

type Listeners<Name extends Tag> = {
  [Event in EventName<Name> as `on${Capitalize<Lowercase<Event>>}`]?: Listener<Name, Event>;
};

/** Vue reads a component's props off its instance's `$props`. */
type TurntableElements = {
  [Name in Tag]: new () => ElementOf<Name> & {
    $props: Over<HTMLAttributes, PublicProps & Props<Name> & Listeners<Name>>;
  };
};

declare module 'vue' {
  // eslint-disable-next-line @typescript-eslint/no-empty-object-type -- It merges with Vue's.
  interface GlobalComponents extends TurntableElements {}
}
