export type RecordSize = 7 | 10 | 12;

/** Diameters in millimetres. */
export interface RecordDiameters {
  readonly disc: number;
  readonly musicStart: number;
  readonly musicEnd: number;
  readonly lockedGroove: number;
  readonly paper: number;
}

/** From JIS S8502 and IEC 60098. The paper labels are a little under the standard's limit, as real ones are. */
export const RECORD_DIAMETERS: Record<RecordSize, RecordDiameters> = {
  7: { disc: 175, musicStart: 168.3, musicEnd: 106, lockedGroove: 97, paper: 92 },
  10: { disc: 251, musicStart: 241.8, musicEnd: 115.2, lockedGroove: 106.4, paper: 100 },
  12: { disc: 301, musicStart: 292.6, musicEnd: 115.2, lockedGroove: 106.4, paper: 100 },
};

export const HOLE_DIAMETER = 7.24;
export const LONG_PLAY_RPM = 100 / 3;

/** What decides a record's proportions. */
export interface RecordShape {
  readonly size: RecordSize;
  /** The label's diameter in percent of the disc's. */
  readonly labelSize?: number;
}

/** The last groove moves out with a larger label. A label of no size is only the hole. */
export function diametersOf({ size, labelSize }: RecordShape): RecordDiameters {
  const usual = RECORD_DIAMETERS[size];
  if (labelSize === undefined) return usual;
  const { disc, musicStart, musicEnd, lockedGroove } = usual;
  const paper = Math.max(HOLE_DIAMETER, (disc * labelSize) / 100);
  const growth = Math.max(0, paper - usual.paper);
  return { disc, musicStart, musicEnd: musicEnd + growth, lockedGroove: lockedGroove + growth, paper };
}
