// A file that is dropped or chosen in another window, such as a Picture-in-Picture one, is of that window's class.

export const isBlob = (given: unknown): given is Blob =>
  /^\[object (Blob|File)\]$/.test(Object.prototype.toString.call(given));

/** The same bytes, uncopied, in a file that Mediabunny takes and that can be read after that window has closed. */
export function inThisWindow(blob: Blob): Blob {
  if (blob instanceof Blob) return blob;
  const { name, type, lastModified } = blob as File;
  return name ? new File([blob], name, { type, lastModified }) : new Blob([blob], { type });
}
