#!/bin/sh
# Starts a browser whose niceness counts. Puppeteer gives it a session of its own, and Linux shares the processor out
# among sessions before it looks at their processes (sched(7), "The autogroup feature").
nice >/proc/self/autogroup
exec "$BROWSER_THAT_GIVES_WAY" "$@"
