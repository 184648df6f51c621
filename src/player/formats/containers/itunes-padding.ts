/** The samples that an encoder has put before and after the music, and those of the music itself. */
export interface Padding {
  before: number;
  after: number;
  samples: number;
}

/** From the value of an `iTunSMPB` tag, which is numbers in hexadecimal. */
export function parseItunesPadding(value: string): Padding | undefined {
  const [, before, after, samples] = value.match(/[\da-f]{8,16}/gi)?.map((hex) => parseInt(hex, 16)) ?? [];
  return samples > 0 ? { before, after, samples } : undefined;
}
