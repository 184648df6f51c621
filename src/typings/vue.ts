// Opt-in typings for Vue 3's templates.
import type { HTMLAttributes, PublicProps } from 'vue';
import type { Props, Tags } from './props.js';

type Listeners<Events> = {
  [Name in keyof Events & string as `on${Capitalize<Name>}`]?: (event: Events[Name]) => void;
};

/** Vue reads a component's props off its instance's `$props`. */
type TurntableElements = {
  [Tag in keyof Tags]: new () => Tags[Tag][0] & {
    $props: Omit<HTMLAttributes, keyof Listeners<Tags[Tag][1]>> &
      PublicProps &
      Props<Tags[Tag][0]> &
      Listeners<Tags[Tag][1]>;
  };
};

declare module 'vue' {
  // eslint-disable-next-line @typescript-eslint/no-empty-object-type -- It merges with Vue's.
  interface GlobalComponents extends TurntableElements {}
}
