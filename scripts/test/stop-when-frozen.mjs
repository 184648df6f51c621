const FROZEN =
  /Timed out stopping the browser page|unable to create and start a test page|Browser tests did not/;

/** Ends the run when a browser stops answering. Each later file would wait out its own time limits, for hours in all. */
export function stopWhenFrozen() {
  return {
    start({ sessions }) {
      sessions.on('session-status-updated', ({ browser, testFile, errors }) => {
        if (!errors.some(({ message }) => FROZEN.test(message))) return;
        // The runner holds back what goes to the console.
        process.stderr.write(`${browser.name} stopped answering in ${testFile}.\n`);
        process.exit(1);
      });
    },
  };
}
