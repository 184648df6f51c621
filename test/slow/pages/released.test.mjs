import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { expectExampleToRun, expectNoLayoutShift, LIBRARY, page, show } from '../../support/examples.mjs';
import { codeBlocks } from '../../support/site.mjs';

const MANUAL = 'test/fixtures/released-manual.md';
const script = (words) => codeBlocks(MANUAL, 'js').find((code) => code.includes(words));

/** Runs code in the page as the body of an async function, and returns what that does. */
const run = (code) => page.evaluate((body) => new Function(`return (async () => {${body}})()`)(), code);

describe('the manual as it was released', () => {
  codeBlocks(MANUAL, 'html').forEach((example, index) =>
    it(`example ${index + 1} runs`, () => expectExampleToRun(example)),
  );

  it('has CSS that keeps the page from shifting', () => expectNoLayoutShift(codeBlocks(MANUAL, 'css')[0]));

  it('loads files and a description, and ejects', async () => {
    await show(`${LIBRARY}<record-player id="player"></record-player>`);
    const seen = await run(`
      const input = { files: [new File([await (await fetch('song.mp3')).blob()], 'chosen.wav')] };
      const seen = [];
      for (const type of ['recordchange', 'play', 'pause']) player.addEventListener(type, () => seen.push(type));
      ${script('loadRecord')}
      await player.updateComplete;
      return [...seen, player.record];`);
    assert.deepEqual(seen, ['recordchange', 'recordchange', 'play', 'pause', 'recordchange', null]);
  });

  it('translates the player', async () => {
    await show(`${LIBRARY}<record-player id="player"></record-player>`);
    await run(script('player.strings'));
    const label = await run(`await player.updateComplete;
      return player.shadowRoot.querySelector('[part~=start]').ariaLabel;`);
    assert.equal(label, 'Abspielen');
  });

  it('drives a record through legacy.js', async () => {
    const markup = codeBlocks(MANUAL, 'html').find((code) => code.includes('legacy.js'));
    await show(`<script>delete window.customElements</script>${markup}`);
    const seen = await run(`${script('TurntableLegacy')} return [record.get('rpm'), record.renderer];`);
    assert.deepEqual(seen, [78, 'css']);
  });

  it('does its maths', async () => {
    const code = script('turntable-elements/math').replace(
      'turntable-elements/math',
      new URL('../../../dist/esm/math/index.js', import.meta.url),
    );
    const results = `export default [apply(m, { x: 1, y: 0 }), toCss(m)];`;
    const { default: seen } = await import(`data:text/javascript,${encodeURIComponent(code + results)}`);
    assert.deepEqual(seen, [{ x: 10, y: 1 }, 'matrix(0, 1, -1, 0, 10, 0)']);
  });
});
