import { execSync } from 'node:child_process';
import { setTimeout as sleep } from 'node:timers/promises';

const TRIES = 4;
const PAUSE_MS = 5000;

/** Runs an npm command that downloads. npm does not try again when a connection drops in mid-answer, so this does. */
export async function npm(command, options) {
  for (let tried = 1; ; tried++) {
    try {
      return execSync(`npm ${command} --loglevel=error`, { stdio: 'inherit', ...options });
    } catch (error) {
      if (tried === TRIES) throw error;
      console.log(`npm failed. Trying again (${tried + 1} of ${TRIES})...`);
      await sleep(tried * PAUSE_MS);
    }
  }
}
