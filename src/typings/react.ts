// Opt-in typings for React 19's JSX. React hears a custom element's `grab` event as `ongrab`.
import type { DetailedHTMLProps, HTMLAttributes } from 'react';
import type { Props, Tags } from './props.js';

type Listeners<Events> = { [Name in keyof Events & string as `on${Name}`]?: (event: Events[Name]) => void };

type TurntableElements = {
  [Tag in keyof Tags]: DetailedHTMLProps<HTMLAttributes<Tags[Tag][0]>, Tags[Tag][0]> &
    Props<Tags[Tag][0]> &
    Listeners<Tags[Tag][1]>;
};

declare module 'react' {
  // eslint-disable-next-line @typescript-eslint/no-namespace -- React declares JSX as one.
  namespace JSX {
    // eslint-disable-next-line @typescript-eslint/no-empty-object-type -- It merges with React's.
    interface IntrinsicElements extends TurntableElements {}
  }
}
