import { each } from '../dom.js';
import { transformProperty } from '../turning/transforms.js';
import type { Rotor, Stage } from '../turning/turner.js';
import type { Size } from '../../math/geometry.js';
import { addBox, empty, px, styleOf } from './boxes.js';
import { addLayer, addMiddle, type Drawing, keyOf } from './drawing.js';
import { addFilm, type Film } from './film.js';
import { fitContent, fitDrawing, keepFromStretching, pinContent } from './fit.js';
import { CENTRED_CLASS, CONTENT_CLASS } from './host-styles.js';
import type { Shell } from './shell.js';

/** What a record or an arm has to show. */
export interface Scene {
  drawing: Drawing;
  /** The page's own, which replaces the drawing. */
  content: Node[];
  isCentred: boolean;
}

const isPicture = (node: Node): boolean => /^(img|svg|picture|canvas|video)$/i.test(node.nodeName);
const isText = (node: Node): boolean =>
  node.nodeType === 3 || (node.nodeName === 'SPAN' && node.firstChild?.nodeType === 3);

/** The empty corners of a turned `<svg>` would take the clicks of what lies under them. Its shapes keep theirs. */
function leavePointerToShapes(content: HTMLElement, svg: Node | undefined): void {
  content.style.pointerEvents = '';
  if (!svg) return;
  each(svg.childNodes as NodeListOf<SVGElement>, (shape) => {
    const usual = shape.style && styleOf(shape).pointerEvents;
    if (usual && usual !== 'none') shape.style.pointerEvents = usual;
  });
  content.style.pointerEvents = 'none';
}

export interface BasicStage extends Stage {
  /** What does not turn, with the size of all that does. Undefined until it has been laid out. */
  box?: Size & { element: HTMLElement };
}

/** Lays out whatever `readScene` gives inside `host`. */
export function createStage(
  host: HTMLElement,
  { frame, content }: Shell,
  readScene: () => Scene,
): BasicStage {
  const seat = addBox(frame, 'span', 'position:absolute;direction:ltr');
  let drawn = '';
  let rotor: HTMLElement;
  let fitFilm: ReturnType<typeof addFilm>;
  let laidOutAt = '';
  // What swings outside the box then makes no scrollbars.
  frame.style.contain = 'layout';

  const outerSize = (): string => `${host.offsetWidth} ${host.offsetHeight}`;

  function draw(drawing: Drawing, turningShare: number): void {
    const key = `${turningShare} ${keyOf(drawing)}`;
    if (key === drawn) return;
    drawn = key;
    empty(seat);
    const { still, layers } = drawing;
    if (still && turningShare < 1) addLayer(seat, still, 1);
    rotor = addMiddle(addMiddle(seat, turningShare), 1);
    // Painted once, where the browser can turn a layer by itself.
    rotor.style.willChange = still ? 'transform' : '';
    // The corners of a disc's square are empty, and its host takes the clicks.
    rotor.style.pointerEvents = drawing.isRound ? 'none' : '';
    if (still && turningShare === 1) addLayer(rotor, still, 1);
    each(layers, (layer) => addLayer(rotor, layer, turningShare));
  }

  function layOutFilm(drawing: Drawing, film: Film): Rotor {
    if (drawn !== film.src) {
      drawn = film.src;
      empty(seat);
      fitFilm = addFilm(seat, film.src);
    }
    const size = fitDrawing(host, frame, seat, drawing);
    stage.box = { element: seat, width: size.width, height: size.height };
    return { element: seat, size, canBeCopied: false, painter: fitFilm(film, size) };
  }

  function layOutDrawing({ drawing, isCentred }: Scene): Rotor {
    if (drawing.film) return layOutFilm(drawing, drawing.film);
    const share = drawing.still && isCentred ? drawing.layers[0].share : 1;
    draw(drawing, share);
    const whole = fitDrawing(host, frame, seat, drawing);
    stage.box = { element: seat, width: whole.width, height: whole.height };
    const size = { width: whole.width * share, height: whole.height * share };
    rotor.style.width = px(size.width);
    rotor.style.height = px(size.height);
    return { element: rotor, size, canBeCopied: true };
  }

  function layOutContent({ drawing, content: nodes, isCentred }: Scene): Rotor {
    const isPiece = nodes.length === 1 && (isPicture(nodes[0]) || isText(nodes[0]));
    content.className = isCentred ? `${CONTENT_CLASS} ${CENTRED_CLASS}` : CONTENT_CLASS;
    content.style.textAlign = isCentred && isPiece ? 'center' : '';
    leavePointerToShapes(content, isPiece && nodes[0].nodeName === 'svg' ? nodes[0] : undefined);
    const size = fitContent(host, frame, content, {
      isCentredPiece: isCentred && isPiece,
      picture: isPiece && isPicture(nodes[0]) ? (nodes[0] as Element) : undefined,
      naturalWidth: drawing.naturalWidth,
    });
    stage.box = { element: frame, width: size.width, height: size.height };
    if (!transformProperty(host)) pinContent(frame, content, size);
    return { element: content, size, canBeCopied: false };
  }

  const stage: BasicStage = {
    hasResized: () => outerSize() !== laidOutAt,
    layOut() {
      const scene = readScene();
      keepFromStretching(host);
      const hasContent = scene.content.length > 0;
      content.style.display = hasContent ? 'block' : 'none';
      seat.style.display = hasContent ? 'none' : 'block';
      const laidOut = hasContent ? layOutContent(scene) : layOutDrawing(scene);
      laidOutAt = outerSize();
      return laidOut.size.width > 0 || laidOut.size.height > 0 ? laidOut : undefined;
    },
  };
  return stage;
}
