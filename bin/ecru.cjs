#!/bin/sh
// 2>/dev/null; [ -z "$NODE_EXTRA_CA_CERTS" ] || export ECRU_CERTS="$NODE_EXTRA_CA_CERTS" NODE_EXTRA_CA_CERTS=
// 2>/dev/null; ulimit -S -s 65000 2>/dev/null && exec node --stack-size=60000 "$0" "$@"; exec node "$0" "$@"

// The lines above are shell commands and JavaScript comments.
//
// WebAssembly's frames live on V8's stack, whose 1 MB is far less than C programs expect and can be raised only
// before Node starts. The sizes are in KiB, just under the most that macOS allows. Without them `ecru run` moves to a
// worker thread, which takes twice as long to start.
//
// Reading extra certificates doubles Node's own start, and ecru opens no connections. Programs still see the variable.

if (process.env.ECRU_CERTS) {
  process.env.NODE_EXTRA_CA_CERTS = process.env.ECRU_CERTS;
  delete process.env.ECRU_CERTS;
}

if (process.version.startsWith('v20.') && process.arch === 'x64') {
  // Any flag off its default makes V8 reject the cached code of Node's own modules, and this V8 has read the stack
  // size for the last time. Putting it back saves about 10 ms.
  process.noDeprecation = true;
  process.binding('v8').setFlagsFromString('--stack-size=984');
}

require('../dist/cli/main.cjs');
