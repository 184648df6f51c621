// Types for the bare tags in React 19's JSX. They have no camelCase, since a server writes every prop as an attribute.
import type { DetailedHTMLProps, HTMLAttributes } from 'react';
import type { Attributes, ElementOf, LowerCaseListeners, Over, Tag } from './props.js';

type Native<Element> = Omit<DetailedHTMLProps<HTMLAttributes<Element>, Element>, 'defaultValue'>;

type TurntableElements = {
  [Name in Tag]: Over<Native<ElementOf<Name>>, Attributes<Name> & LowerCaseListeners<Name>>;
};

declare module 'react' {
  // eslint-disable-next-line @typescript-eslint/no-namespace -- React declares JSX as one.
  namespace JSX {
    // eslint-disable-next-line @typescript-eslint/no-empty-object-type -- It merges with React's.
    interface IntrinsicElements extends TurntableElements {}
  }
}
