/** The seconds in `90`, `1:30.5` or `1:02:03`. NaN for anything else. */
export const secondsIn = (text: string): number =>
  /^(\d+:){0,2}\d+(\.\d*)?$/.test(text)
    ? text.split(':').reduce((sum, part) => sum * 60 + Number(part), 0)
    : NaN;
