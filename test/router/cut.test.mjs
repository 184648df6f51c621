// Files that end before they say.
import { describe, it } from 'node:test';
import { expect } from 'chai';
import { sideOf } from '../player/rig.mjs';
import { Rig } from './rig.mjs';

const JUMP = { lastHeard: 8, time: 30, activity: 'finished' };

async function playing({ isCut }) {
  const side = sideOf(30);
  if (isCut) side.tracks[0].source.cutAt = 8;
  return new Rig().play(side);
}

describe('a media element that jumps to the end', () => {
  it('of a file that was cut short fails where it was last heard, and never shows the end', async () => {
    const rig = await playing({ isCut: true });
    rig.media.set(JUMP);
    expect([rig.playback.time, rig.playback.paused]).to.eql([8, false]);
    expect(await rig.heard('ended', 'error', 'pause')).to.eql(['pause', 'error']);
    expect([rig.playback.time, rig.playback.ended, rig.playback.state.fault.code]).to.eql([8, false, 3]);
  });

  it('of a whole file, whose length was a guess, has ended', async () => {
    const rig = await playing({ isCut: false });
    rig.media.set(JUMP);
    expect([await rig.heard('ended', 'error'), rig.inspected.length]).to.eql([['ended'], 1]);
  });
});

it('a file that plays to its end is not looked into', async () => {
  const rig = await playing({ isCut: false });
  rig.media.set({ ...JUMP, lastHeard: 29.7 });
  expect([await rig.heard('ended', 'error'), rig.inspected]).to.eql([['ended'], []]);
});

for (const [isCut, code] of [
  [true, 3],
  [false, 2],
]) {
  it(`a seek that fails in a file that is ${isCut ? 'cut short' : 'whole'} has code ${code}`, async () => {
    const rig = await playing({ isCut });
    rig.playback.seekInTrack(20);
    rig.media.fail(2);
    expect([await rig.heard('error'), rig.playback.state.fault.code]).to.eql([['error'], code]);
  });
}
