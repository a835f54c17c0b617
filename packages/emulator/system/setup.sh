#!/bin/sh
# Installs luma's drivers, whose traffic is played into the emulator.
set -eu
DEBIAN_FRONTEND=noninteractive apt-get install -y --no-install-recommends python3-luma.oled python3-luma.lcd
