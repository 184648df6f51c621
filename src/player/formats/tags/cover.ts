/** The front among a file's pictures, or else the first that is not the back. */
export function coverOf(pictures: { kind?: string; data: Uint8Array }[]): Blob | undefined {
  const picture =
    pictures.find(({ kind }) => kind === 'coverFront') ??
    pictures.find(({ kind }) => kind !== 'coverBack') ??
    pictures.at(0);
  // Pictures are recognised by their bytes. A type from the file could make the blob a page of this origin.
  return picture && new Blob([picture.data as BlobPart], { type: 'image/jpeg' });
}
