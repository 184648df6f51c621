/** Past this many, a record is refused. */
export const MAX_TRACKS = 5000;
