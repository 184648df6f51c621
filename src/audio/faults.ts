export type Cause = 'missing' | 'refused' | 'unreachable' | 'empty' | 'unplayable' | 'damaged' | 'lost';

/** Why something cannot be played. */
export interface Fault {
  cause: Cause;
  /** The file's name. */
  name: string;
  /** As in `MediaError`. */
  code: number;
  status?: number;
}

export const NOT_SUPPORTED = 4;
export const NETWORK_ERROR = 2;
const TIMEOUT_MS = 4000;

/** `promise`, or undefined if it fails or takes too long for someone who is waiting to listen. */
export const briefly = <Value>(promise: Promise<Value>): Promise<Value | undefined> =>
  new Promise((resolve) => {
    promise.then(resolve, () => resolve(undefined));
    setTimeout(resolve, TIMEOUT_MS);
  });

export function fileName({ src, file }: { src: string; file?: File }): string {
  const name = /^(data|blob):/.test(src) ? '' : /([^/]*)\/*$/.exec(src.split(/[?#]/)[0])![1];
  try {
    return file?.name ?? decodeURIComponent(name);
  } catch {
    return name;
  }
}

/** A media element gives one code for a 404, an empty file and a spreadsheet, so the server is asked too. */
export async function diagnose(source: { src: string; file?: File }, code: number): Promise<Fault> {
  const { src, file } = source;
  let cause: Cause = code === NETWORK_ERROR ? 'lost' : code === NOT_SUPPORTED ? 'unplayable' : 'damaged';
  let status: number | undefined;
  if (file?.size === 0) cause = 'empty';
  else if (code === NOT_SUPPORTED && /^(http|file)/.test(src)) {
    const response = await briefly(fetch(src, { method: 'HEAD' }));
    status = response?.status;
    if (!response) cause = 'unreachable';
    else if (status === 404 || status === 410) cause = 'missing';
    else if (!response.ok) cause = 'refused';
    else if (response.headers.get('content-length') === '0') cause = 'empty';
  }
  return { cause, name: fileName(source), code, status };
}
