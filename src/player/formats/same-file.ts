// A host may have several versions of a file, as when a podcast's host puts in adverts. Their ranges must not be joined.
import { type Access, fetchOrFail, lengthOf } from './request.js';

/** NaN where `Content-Range` is hidden, as it is on another origin. */
export const statedSizeOf = (response: Response): number =>
  Number(response.headers.get('content-range')?.split('/')[1]);

/** As far as their headers can be read. Another origin shows only `Last-Modified`, unless it exposes more. */
function hasSameValidators(first: Response, later: Response): boolean {
  return ['etag', 'last-modified'].every((header) => {
    const [was, is] = [first, later].map(({ headers }) => headers.get(header));
    return !was || !is || was === is;
  });
}

/** Gives a function that asks for more of the file that `first` began, and rejects if that has changed. */
export function rangesOfSameFile(
  src: string,
  size: number,
  first: Response,
): (from: number, length: number, access: Access) => Promise<Response> {
  let url = first.redirected ? first.url : src;

  /** `unstated` is the size that it implies, if any. */
  function checked(response: Response, unstated = NaN): Response {
    const sizeNow = response.status === 206 ? statedSizeOf(response) || unstated : lengthOf(response);
    const isOtherSize = Number.isFinite(size) && Number.isFinite(sizeNow) && sizeNow !== size;
    if (!isOtherSize && hasSameValidators(first, response)) return response;
    void response.body?.cancel();
    throw new Error('The file has changed');
  }

  /** With no end to the range, its length shows the file's. */
  async function followRedirectAgain(from: number, access: Access): Promise<Response> {
    const response = await fetchOrFail(src, access, { range: `bytes=${from}-` });
    checked(response, from + lengthOf(response));
    url = response.redirected ? response.url : src;
    return response;
  }

  return (from, length, access) =>
    fetchOrFail(url, access, { range: `bytes=${from}-${from + length - 1}` }).then(
      checked,
      (error: unknown) => {
        if (url === src) throw error;
        // Where it led may have expired.
        return followRedirectAgain(from, access);
      },
    );
}
