import { createCanvas, drawTurned, type FaceCopy } from './face-copy.js';

/** All the stacks of a page together hold at most this much. */
export const STACK_LIMIT_BYTES = 64 * 2 ** 20;
/** What a picture counts for at least, which bounds their number too. */
const MIN_PICTURE_BYTES = 2 ** 16;

/** The pictures of one face, shared by every record that shows it. */
export interface Stack {
  key: string;
  users: number;
  bytes: number;
  /** Settles once `upright` is there, or cannot be. */
  ready?: Promise<unknown>;
  upright?: HTMLCanvasElement;
  /** Appears only once it is whole. */
  pictures?: ImageBitmap[];
}

const stacks = new Map<string, Stack>();
let usedBytes = 0;

async function fill(stack: Stack, frames: number): Promise<void> {
  await stack.ready;
  if (!stack.upright) return;
  const canvas = createCanvas(stack.upright.width);
  const pictures: ImageBitmap[] = [];
  while (pictures.length < frames) {
    // Each picture has a task to itself, which keeps the page responsive. The timer is the script's, because a
    // stack serves every window, and another may close. Until it is whole, the upright picture is turned.
    await new Promise((resolve) => window.setTimeout(resolve));
    if (!stack.users) break;
    drawTurned(canvas, stack.upright, (pictures.length * 360) / frames);
    pictures.push(await createImageBitmap(canvas));
  }
  if (stack.users) stack.pictures = pictures;
  else pictures.forEach((picture) => picture.close());
}

export function releaseStack(stack?: Stack): void {
  if (!stack) return;
  stack.users -= 1;
  if (stack.users > 0) return;
  stacks.delete(stack.key);
  usedBytes -= stack.bytes;
  stack.pictures?.forEach((picture) => picture.close());
  stack.pictures = undefined;
}

async function paintUpright(stack: Stack, face: FaceCopy): Promise<void> {
  try {
    stack.upright = await face.paint();
  } catch {
    // A face that cannot be copied, say under a CSP without `data:`, is stepped in place.
  }
}

/** One that does not fit the limit has only its upright picture. */
function createStack(key: string, face: FaceCopy, pixels: number, frames: number): Stack {
  const stack: Stack = { key, users: 0, bytes: 0 };
  stacks.set(key, stack);
  stack.ready = paintUpright(stack, face);
  const bytes = frames * Math.max(4 * pixels * pixels, MIN_PICTURE_BYTES);
  if (frames > 0 && usedBytes + bytes <= STACK_LIMIT_BYTES) {
    stack.bytes = bytes;
    usedBytes += bytes;
    void fill(stack, frames);
  }
  return stack;
}

/** Trades `held` for the stack of `face`. */
export function swapStack(held: Stack | undefined, face: FaceCopy, pixels: number, frames: number): Stack {
  const key = `${frames},${face.key}`;
  if (held?.key === key) return held;
  releaseStack(held);
  const stack = stacks.get(key) ?? createStack(key, face, pixels, frames);
  stack.users += 1;
  return stack;
}
