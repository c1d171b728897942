#!/bin/sh
// 2>/dev/null; ulimit -S -s 65000 2>/dev/null && exec node --stack-size=60000 "$0" "$@"; exec node "$0" "$@"

// The line above is a shell command and a JavaScript comment. WebAssembly's frames live on V8's stack, whose 1 MB is
// far less than C programs expect and can be raised only before Node starts. The sizes are in KiB, just under the
// most that macOS allows. Without them `ecru run` moves to a worker thread, which takes twice as long to start.

import '../dist/cli/main.js';
