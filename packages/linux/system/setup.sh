#!/bin/bash
# Prepares .cache/qemu: a Debian kernel, and an initramfs with gpio-sim and the test I2C adapter. Then the same for ARM.
# Run as root on Debian 12 after `apt-get update`.
set -euo pipefail
source "$(dirname "$0")/kernel.sh"

install_tools qemu-system-x86 busybox-static cpio kmod libelf1 gcc-12 make xz-utils

mkdir -p "$here/../../../.cache/qemu"
cd "$here/../../../.cache/qemu"

if [ ! -e kernel/complete ]; then
  unpack_kernel amd64 "linux-source-$series"

  # Debian builds no gpio-sim, nor the interrupt simulator under it.
  mkdir kernel/sim
  tar -xf kernel/usr/src/linux-source-*.tar.xz -C kernel/sim --transform 's,.*/,,' --occurrence \
    "linux-source-$series"/{drivers/gpio/gpio-sim.c,kernel/irq/irq_sim.c}
  # Modules cannot call handle_simple_irq.
  sed -i -e 's/handle_simple_irq(.*);/generic_handle_irq_safe(irqnum);/' \
    -e '0,/^#include/s//#include <linux\/module.h>\n#include/' \
    -e '$a MODULE_LICENSE("GPL");' kernel/sim/irq_sim.c

  rm -rf kernel/usr/src/linux-source-*
  touch kernel/complete
fi

build_modules kernel/sim
{
  module_files virtio_pci 9pnet_virtio 9p configfs i2c-dev evdev uinput rc-loopback ir-nec-decoder
  printf '%s\n' modules/{irq_sim,gpio-sim,i2c-wire}.ko
} | initramfs /bin/busybox "$here/guest/init" > initramfs.cpio
cp kernel/boot/vmlinuz-* vmlinuz

bash "$here/setup-arm.sh"
