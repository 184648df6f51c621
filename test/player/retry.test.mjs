import { after, describe, it } from 'node:test';
import { expect } from 'chai';
import { prepareRetry } from '../../dist/esm/player/tracks/retry.js';
import { serve } from '../support/site.mjs';

const server = await serve((request, response) => response.writeHead(404).end());
after(() => server.close());

const LONG = '/media/tone-100.wav';
const [UNPLAYABLE, LOST] = [{ cause: 'unplayable' }, { cause: 'lost' }];

const sourceAt = (path) => ({ src: new URL(path, server.url).href });
const isRetried = (source, fault, reliableBytes = 2 ** 21) =>
  prepareRetry(source, fault, { crossOrigin: null, probe: { longestReliableBytes: () => reliableBytes } });

describe('in a browser that fails long files by chance', () => {
  for (const [what, path, fault, expected] of [
    ['a long file that is refused for no known reason', LONG, UNPLAYABLE, true],
    ['a long blob that is', URL.createObjectURL(new Blob([new Uint8Array(3e6)])), UNPLAYABLE, true],
    ['a long file that breaks off, from a host without ranges', `${LONG}?noranges`, LOST, true],
    ['one from a host with ranges', LONG, LOST, false],
    ['one whose codec is lacking', LONG, { ...UNPLAYABLE, wording: 'codec' }, false],
    ['a short file', '/media/tone-6.wav?noranges', UNPLAYABLE, false],
    ['a stream', '/media/live.mp3', LOST, false],
    ['a file that has gone', '/media/gone.mp3?noranges', LOST, false],
  ]) {
    it(`${what} is ${expected ? '' : 'not '}tried again`, async () => {
      expect(await isRetried(sourceAt(path), fault)).to.equal(expected);
    });
  }

  it('a file is given up after three more tries, and has as many when the visitor asks again', async () => {
    const source = sourceAt(LONG);
    const answers = [];
    for (let failures = 0; failures < 5; failures++) answers.push(await isRetried(source, UNPLAYABLE));
    expect(answers).to.eql([true, true, true, false, true]);
  });
});

it('another browser is taken at its word', async () => {
  expect(await isRetried(sourceAt(LONG), UNPLAYABLE, Infinity)).to.equal(false);
});
