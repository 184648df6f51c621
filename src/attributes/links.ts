/** Not every unknown scheme, since an app may serve its own files by one. */
const OTHER_SCHEME = /^(mailto|tel|sms|javascript):/i;
const OTHER_FILE =
  /\.(x?html?|pdf|txt|md|lrc|rtf|docx?|odt|xml|rss|json|jpe?g|png|gif|webp|avif|svg|zip|rar|7z)$/i;
const MAY_BE_AUDIO = /^\s*(audio|video|application\/(ogg|octet-stream|.*mpegurl))/i;

/** Whether a link plainly leads to something other than audio. What cannot be told, such as `stream.php`, is a track. */
export function isPlainlyNotAudio(link: Element): boolean {
  const href = (link.getAttribute('href') ?? '').replace(/^\s+|\s+$/g, '');
  const type = link.getAttribute('type');
  if (type) return !MAY_BE_AUDIO.test(type);
  return /^(#|$)/.test(href) || OTHER_SCHEME.test(href) || OTHER_FILE.test(href.replace(/[?#].*/, ''));
}

/** Whether a link to it would run script. Browsers skip control characters and spaces before a URL, and tabs and line breaks in it. */
export const runsScript = (url: string): boolean =>
  /^(java|vb)script:/i.test(url.replace(/^[^!-\uffff]+|[\t\n\r]/g, ''));
