import type { Source } from '../../formats/source.js';

const BARE_HOST = /^((?:https?:)?\/\/[^/?#]+)\/?$/i;

/** At its bare address a Shoutcast station sends browsers its status page. Its stream is at `/;`. */
function streamsAt(url: string): string[] {
  const host = BARE_HOST.exec(url)?.[1];
  return host ? [`${host}/;`, url] : [url];
}

/** For the URLs that an entry may have. The media element tries each in turn, as it does a page's `<source>` children. */
export function sourceAt(urls: string[]): Source {
  const formats = urls.flatMap(streamsAt).map((src) => ({ src }));
  return {
    src: urls[0],
    listedSrc: urls[0],
    formats: formats.length > 1 ? formats : undefined,
    duration: NaN,
  };
}
