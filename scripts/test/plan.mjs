// Which test files run together. A job is files for one engine's browser, or one file for Node.
import { readdirSync } from 'node:fs';

/** A browser takes seconds to start, so its files are dealt out among only this many jobs of each kind. */
const JOBS_PER_ENGINE = 2;

const isRealTime = (file) => file.startsWith('test/playback/');
/** It holds the speakers to the sample, and on two cores another browser's work makes them drop out. */
const PLAYS_ALONE = 'test/playback/worklet-sound.test.js';
const isSlow = (file) => /^test\/(package|pages)\//.test(file);

const filesEndingIn = (ending) =>
  readdirSync('test', { recursive: true })
    .filter((file) => file.endsWith(ending))
    .map((file) => `test/${file.replaceAll('\\', '/')}`)
    .sort();

const browserJobs = (engines, files) =>
  engines.flatMap((engine) =>
    Array.from({ length: JOBS_PER_ENGINE }, (_, job) => ({
      engine,
      files: files.filter((_, index) => index % JOBS_PER_ENGINE === job),
    })),
  );

const nodeJobs = (files) => files.map((file) => ({ files: [file] }));

/** `realTime` jobs mostly wait, and must not be kept waiting. `others` mostly compute, and have the shortest last. */
export function planJobs(engines, { isQuick }) {
  const [inBrowser, inNode] = ['.test.js', '.test.mjs'].map(filesEndingIn);
  return {
    alone: isQuick ? [] : engines.map((engine) => ({ engine, files: [PLAYS_ALONE] })),
    realTime: isQuick
      ? []
      : browserJobs(
          engines,
          inBrowser.filter((file) => isRealTime(file) && file !== PLAYS_ALONE),
        ),
    others: [
      ...browserJobs(
        engines,
        inBrowser.filter((file) => !isRealTime(file)),
      ),
      ...nodeJobs(isQuick ? [] : inNode.filter(isSlow)),
      ...nodeJobs(inNode.filter((file) => !isSlow(file))),
    ],
  };
}
