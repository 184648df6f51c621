// The basic tier's artwork is SVG in an `<img>`: old browsers scale that alike, and no markup goes into the page.

export const hasSvg = (): boolean => 'SVGSVGElement' in window;

/** Makes any text safe in markup. What XML cannot hold is left out. */
export const escapeXml = (text: string): string =>
  text.replace(/[\ud800-\udbff][\udc00-\udfff]|[^\w ]/g, (character) => {
    const first = character.charCodeAt(0);
    if (character.length === 2)
      return `&#${0x10000 + (first - 0xd800) * 0x400 + character.charCodeAt(1) - 0xdc00};`;
    const isAllowed = (first >= 0x20 && first < 0xd800) || (first >= 0xe000 && first < 0xfffe);
    return isAllowed ? `&#${first};` : ' ';
  });

export function svgUrl(viewBox: string, shapes: string): string {
  const namespaces = 'xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink"';
  return (
    'data:image/svg+xml,' + encodeURIComponent(`<svg ${namespaces} viewBox="${viewBox}">${shapes}</svg>`)
  );
}

/** A stroked circle about the origin. */
export const ring = (radius: number, width: number, color: string, opacity = 1): string =>
  `<circle r="${radius}" fill="none" stroke="${color}" stroke-width="${width}" opacity="${opacity}"/>`;
