// The basic player's looks. It takes the room that the full one does.
import { runsScript } from '../../attributes/links.js';
import { each } from '../dom.js';
import { addBox, empty, themeColor } from './boxes.js';
import type { Track } from './tracks.js';
import { createTurning, type Turning } from './turning.js';

export interface PlayerPicture {
  tracks: Track[];
  otherLinks: Track[];
  current: number;
  playing: boolean;
  /** False in a browser without `<audio>`. */
  canPlay: boolean;
}

export interface PlayerView {
  record: Turning;
  /** Under the title, for the `<audio>`. */
  controls: HTMLElement;
  show(picture: PlayerPicture): void;
}

/** The player's attributes that its record has too. */
const RECORD_ATTRIBUTES = [
  'artist',
  'cover',
  'size',
  'vinyl-src',
  'label-size',
  'label-text',
  'rpm',
  'fps',
  'motion',
];
const ONE_LINE = 'overflow:hidden;white-space:nowrap;text-overflow:ellipsis;';
const PLINTH =
  'border-radius:14px;box-shadow:0 0 0 1px rgba(0,0,0,.13),0 14px 30px -12px rgba(0,0,0,.5);' +
  'font:14px/18px "Segoe UI",Helvetica,Arial,sans-serif;' +
  'direction:ltr;text-align:left;text-indent:0;text-transform:none;text-shadow:none;letter-spacing:0;word-spacing:0;';
const PLATTER =
  'position:absolute;border-radius:50%;background:#3a3c43;box-shadow:0 0 0 4px #c3c6cc,0 0 0 5px #666;';

/** Only if it differs, since our own changes are reported back to us. */
function setText(element: HTMLElement, text: string): void {
  if (element.firstChild?.nodeValue === text) return;
  empty(element);
  element.appendChild(document.createTextNode(text));
}

function setAttribute(element: HTMLElement, name: string, value: string | null): void {
  if (value == null) element.removeAttribute(name);
  else element.setAttribute(name, value);
}

/** Two halves side by side, which wrap where there is less room. */
function addNaturalWidth(frame: HTMLElement): void {
  const strut = addBox(frame, 'span', 'height:0;overflow:hidden');
  each([1, 2], () => addBox(strut, 'span', 'float:left;width:280px;height:1px'));
}

/** `onPick` returns whether it has played the track. If not, the click follows the link. */
export function createPlayerView(
  host: HTMLElement,
  frame: HTMLElement,
  onPick: (track: number) => boolean,
): PlayerView {
  addNaturalWidth(frame);
  const plinth = addBox(frame, 'span', PLINTH);
  const deck = addBox(plinth, 'span', 'position:relative;zoom:1');
  addBox(deck, 'span', 'padding-top:80%');
  const platter = addBox(deck, 'span', PLATTER);
  const disc = addBox(platter, 'span', 'width:96%;margin:2%');
  // Or it would turn a little before it is first shown.
  disc.setAttribute('paused', '');
  const record = createTurning(disc, 'spin-record');
  const list = addBox(deck, 'span', 'position:absolute;left:66%;top:10%;width:31%;height:80%;overflow:auto');
  const panel = addBox(
    plinth,
    'span',
    'height:94px;padding:10px 20px;border-top:1px solid #aaa;box-sizing:content-box',
  );
  const title = addBox(
    panel,
    'a',
    `${ONE_LINE}color:inherit;font-size:16px;line-height:22px;font-weight:600`,
  );
  const artist = addBox(panel, 'span', `${ONE_LINE}height:18px`);
  const controls = addBox(panel, 'span', 'margin-top:10px');
  let listed = '';

  function showList(tracks: Track[]): void {
    let key = '';
    each(tracks, (track) => {
      key += `${track.src} ${track.title} `;
    });
    if (key === listed) return;
    listed = key;
    empty(list);
    each(tracks, (track, index) => {
      const link = addBox(list, 'a', `${ONE_LINE}padding:6px 0 6px 8px;text-decoration:none`);
      if (!runsScript(track.src)) link.href = track.src;
      link.title = track.title;
      link.onclick = () => !!track.isOther || !onPick(index);
      setText(link, track.isOther ? track.title : `${index + 1}. ${track.title}`);
    });
  }

  function placeRecord(besideList: boolean): void {
    // The deck is 80 high for 100 wide.
    const width = besideList ? 56 : 70;
    platter.style.width = `${width}%`;
    platter.style.left = `${besideList ? 5 : (100 - width) / 2}%`;
    platter.style.top = `${(80 - width) / 2 / 0.8}%`;
    list.style.display = besideList ? 'block' : 'none';
  }

  function show({ tracks, otherLinks, current, playing, canPlay }: PlayerPicture): void {
    const track = tracks[current] as Track | undefined;
    const ink = themeColor(host, '--player-text-color', '#1c1c20');
    const accent = themeColor(host, '--player-accent-color', '#b8381f');
    plinth.style.background = themeColor(host, '--player-color', '#dddcd8');
    plinth.style.color = ink;
    title.style.color = ink;
    const entries = (tracks.length > 1 ? tracks : []).concat(otherLinks);
    placeRecord(entries.length > 0);
    showList(entries);
    each(list.getElementsByTagName('a'), (link, index) => {
      const isCurrent = index === current && !entries[index].isOther;
      // The accent only marks the row, since old CSS cannot tell whether text in it would be readable.
      link.style.color = ink;
      link.style.borderLeft = isCurrent ? `3px solid ${accent}` : '';
      link.style.marginLeft = isCurrent ? '0' : '3px';
      link.style.fontWeight = isCurrent ? '600' : '400';
      link.setAttribute('aria-current', String(isCurrent));
    });
    setText(title, track?.title ?? '');
    // Where there is nothing to play it with, this is the way to the file.
    const href = track && !canPlay && !runsScript(track.src) ? track.src : null;
    if (href !== title.getAttribute('href')) setAttribute(title, 'href', href);
    setText(artist, host.getAttribute('artist') ?? '');

    each(RECORD_ATTRIBUTES, (name) => setAttribute(record.element, name, host.getAttribute(name)));
    setAttribute(record.element, 'label', host.getAttribute('label') || (tracks[0]?.title ?? null));
    setAttribute(record.element, 'paused', playing ? null : '');
    record.update();
  }

  return { record, controls, show };
}
