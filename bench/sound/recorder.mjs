// Records what the browsers send to the benchmark's own sound server.
import { spawn } from 'node:child_process';
import { once } from 'node:events';

let recorder;
let chunks;

export async function startRecording() {
  recorder?.kill();
  const heard = (chunks = []);
  recorder = spawn('parec', [
    '--device=null.monitor',
    '--format=float32le',
    '--channels=2',
    '--rate=48000',
    '--latency-msec=20',
  ]);
  recorder.stdout.on('data', (chunk) => heard.push(chunk));
  await once(recorder.stdout, 'data');
}

/** 32-bit floats at 48 kHz, with the two channels interleaved. */
export async function stopRecording() {
  recorder.kill();
  await once(recorder, 'close');
  const bytes = Buffer.concat(chunks);
  return bytes.subarray(0, bytes.length - (bytes.length % 4));
}
