import {
  createElement,
  forwardRef,
  type ForwardRefExoticComponent,
  type HTMLAttributes,
  type RefAttributes,
  useEffect,
  useImperativeHandle,
  useLayoutEffect,
  useRef,
  useState,
} from 'react';
import type { ElementOf, EventName, Listener, Over, Props, Tag } from '../typings/props.js';
import { holdAfterInput, holdAtProp, warnIfStuck } from './controlled.js';
import { type AnyProps, asMarkup, type Description, eventsByProp, sortProps } from './sort-props.js';

type Listeners<Name extends Tag> = {
  [Event in EventName<Name> as `on${Event}` | (Event extends 'Change' ? 'onChangeEnd' : never)]?: Listener<
    Name,
    Event
  >;
};

export type Component<Name extends Tag> = ForwardRefExoticComponent<
  Over<Omit<HTMLAttributes<ElementOf<Name>>, 'defaultValue'>, Props<Name> & Listeners<Name>> &
    RefAttributes<ElementOf<Name>>
>;

/** React 18 warns of a layout effect on a server, where neither kind runs. */
const useEffectBeforePaint = typeof document === 'undefined' ? useEffect : useLayoutEffect;

/** Only those that have changed, or each render would send a record back to its `angle`, and reload a player's `src`. */
function setChanged(element: HTMLElement, before: AnyProps, after: AnyProps): void {
  for (const name of Object.keys({ ...after, ...before }))
    if (!Object.is(before[name], after[name])) Reflect.set(element, name, after[name]);
}

/**
 * The first props become attributes, which a server can send. Later ones are set as properties.
 * Not by `@lit/react`, which sends no attributes and sets every property at every render.
 */
export function createComponent<Name extends Tag>(
  tag: Name,
  elementClass: Description['elementClass'] & { define(): void },
  { events, times }: { events: string[]; times: string[] },
): Component<Name> {
  const description = { elementClass, events: eventsByProp(events), times };
  const component = forwardRef<HTMLElement, AnyProps>((given, ref) => {
    elementClass.define();
    const props = sortProps(given, description);
    const [markup] = useState(() => asMarkup(props.properties, description));
    const elementRef = useRef<HTMLElement>(null);
    const committed = useRef({ ...props, properties: markup.said });
    useImperativeHandle(ref, () => elementRef.current!, []);

    useEffectBeforePaint(() => {
      const element = elementRef.current!;
      setChanged(element, committed.current.properties, props.properties);
      committed.current = props;
      holdAtProp(element, props);
    });

    useEffectBeforePaint(() => {
      const element = elementRef.current!;
      const listening = new AbortController();
      const listen = (type: string, onEvent: (event: Event) => void): void =>
        element.addEventListener(type, (event) => event.target === element && onEvent(event), listening);
      listen('input', () => holdAfterInput(element, () => committed.current));
      for (const [prop, type] of description.events)
        listen(type, (event) => committed.current.listeners[prop]?.(event));
      warnIfStuck(element, committed.current);
      return () => listening.abort();
    }, []);

    // An element writes its role and its value on itself, perhaps before React hydrates it.
    return createElement(tag, {
      ...props.others,
      ...markup.attributes,
      ref: elementRef,
      suppressHydrationWarning: true,
    });
  });
  component.displayName = tag;
  return component as unknown as Component<Name>;
}
