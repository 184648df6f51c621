const SCRIPT = '<script src="turntable.js"></script>';
/** What any page may load from the site. */
const MEDIA = /(["(])((?:images|photos|music)\/[^")]+\.(?:svg|jpg|webp|wav)|player\.html)/g;
/** What has to be on the page's own origin. */
const OTHER_FILES = /["']([\w/-]+\.(?:json|cue)|media-chrome\.js)/g;
const SITE = new URL('.', import.meta.url).href;

/** An example, as it has to be in a blank page beside the scripts. */
export function pasteable(example) {
  const needed = [...new Set([...example.matchAll(OTHER_FILES)].map(([, file]) => SITE + file))];
  return [
    !example.includes(SCRIPT) && SCRIPT,
    example.match(MEDIA) && `<!-- Replace the addresses under ${SITE} with your own. -->`,
    needed.length > 0 &&
      `<!-- Beside the page, it needs ${needed.join(' and ')}, and any file that is named there. -->`,
    example.trimEnd().replace(MEDIA, (_, opening, file) => opening + SITE + file),
  ]
    .filter(Boolean)
    .join('\n');
}
