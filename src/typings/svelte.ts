// Opt-in types for Svelte 5's templates.
import type { HTMLAttributes } from 'svelte/elements';
import type { Attributes, ElementOf, LowerCaseListeners, Over, Props, Tag } from './props.js';

/** Svelte sets a property only for what cannot be text, until the element is defined. */
type ObjectProps<Name extends Tag> = {
  [Key in keyof Props<Name> as NonNullable<Props<Name>[Key]> extends object ? Key : never]: Props<Name>[Key];
};

type TurntableElements = {
  [Name in Tag]: Over<
    HTMLAttributes<ElementOf<Name>>,
    Attributes<Name> & ObjectProps<Name> & LowerCaseListeners<Name>
  >;
};

declare module 'svelte/elements' {
  // eslint-disable-next-line @typescript-eslint/no-empty-object-type -- It merges with Svelte's.
  interface SvelteHTMLElements extends TurntableElements {}
}
