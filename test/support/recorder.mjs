// Records what the browsers send to the tests' own sound server.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { onPath } from '../../scripts/browsers/find.mjs';

let recorder;
let chunks;

export const canRecord = () => Boolean(process.env.TEST_SOUND_SERVER && onPath('parec'));

/** False where there is no sound server to record. */
export async function startRecording({ channels = 1 } = {}) {
  if (!canRecord()) return false;
  recorder?.kill();
  const heard = (chunks = []);
  recorder = spawn('parec', [
    '--device=null.monitor',
    '--format=float32le',
    `--channels=${channels}`,
    '--rate=48000',
    '--latency-msec=20',
  ]);
  recorder.stdout.on('data', (chunk) => heard.push(chunk));
  await once(recorder.stdout, 'data');
  return true;
}

/** 32-bit floats at 48 kHz, with the channels interleaved. */
export async function stopRecording() {
  recorder.kill();
  await once(recorder, 'close');
  const bytes = Buffer.concat(chunks);
  return bytes.subarray(0, bytes.length - (bytes.length % 4));
}
