#!/bin/sh
# Installs the browser that the page is tested in, tmux as a terminal, and socat for a pseudo-terminal.
set -eu
DEBIAN_FRONTEND=noninteractive apt-get install -y --no-install-recommends chromium fonts-dejavu-core tmux socat

# systemd-analyze checks the unit, and Node 18, which is Debian 12's own, must be refused.
DEBIAN_FRONTEND=noninteractive apt-get install -y --no-install-recommends systemd
old_node="$(dirname "$0")/../../../.cache/old-node"
mkdir -p "$old_node"
cd "$old_node"
if [ ! -e bin/node ]; then
  tar -xf "$(npm pack --loglevel=error "node-linux-$(node -p process.arch)@18.19.0")" --strip-components=1 package/bin/node
fi
