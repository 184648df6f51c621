// A playground's element, and the markup that would make it as it is now.

function setOrRemove(element, name, text) {
  if (text === null) element.removeAttribute(name);
  else element.setAttribute(name, text);
}

/** Each says where it stands, so the last one that is set replaces the others. */
const POSITIONS = ['angle', 'value', 'frame'];

/** Its document has no window, so an element in it stays a plain tag. */
const inert = document.implementation.createHTMLDocument();

export class Markup {
  /** The attributes that were asked for, without those that the element writes on itself. */
  tag;
  element;

  constructor(template) {
    this.tag = inert.importNode(template.content.firstElementChild, true);
    this.element = document.importNode(this.tag, true);
    // Or after Back a dial would have a value that its fields do not.
    this.element.setAttribute('autocomplete', 'off');
    template.replaceWith(this.element);
  }

  /** For what the element has done itself. `null` removes an attribute. */
  note(name, text) {
    if (text !== null && POSITIONS.includes(name))
      for (const other of POSITIONS.filter((each) => each !== name)) this.tag.removeAttribute(other);
    setOrRemove(this.tag, name, text);
  }

  set(name, text) {
    this.note(name, text);
    if (POSITIONS.includes(name)) for (const other of POSITIONS) this.element.removeAttribute(other);
    setOrRemove(this.element, name, text);
    // As on an <input>, the attribute does not move a dial that has been turned.
    if (name === 'value') this.element.value = text;
  }

  /** Takes the place that a drag or a key has left it at. */
  notePosition() {
    const { localName, value, angle, frame, options, valueMax } = this.element;
    if (localName === 'spin-photos') this.note('frame', frame);
    else if (localName === 'pivot-dial' || options || valueMax !== undefined) this.note('value', value);
    else this.note('angle', Math.round(localName === 'spin-record' ? ((angle + 180) % 360) - 180 : angle));
  }

  toString() {
    return this.tag.outerHTML.replaceAll('=""', '');
  }
}
