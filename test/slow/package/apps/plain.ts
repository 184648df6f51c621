import 'turntable-elements/placeholders.css';
import { SpinRecord, TurnEvent } from 'turntable-elements';
import { type Matrix, rotate } from 'turntable-elements/math';

const record: SpinRecord = document.createElement('spin-record');
record.addEventListener('grab', (event: TurnEvent) => event.angle);
// @ts-expect-error The active renderer is read-only.
record.activeRenderer = 'css';
export const turn: Matrix = rotate(record.angle);
