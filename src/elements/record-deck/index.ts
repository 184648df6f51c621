import { RecordDeck } from './record-deck.js';

RecordDeck.define();

export { RecordDeck };
