#!/bin/bash
# Prepares .cache/qemu: a Debian kernel, and an initramfs with gpio-sim and the test I2C adapter.
# Run as root on Debian 12 after `apt-get update`.
set -euo pipefail

here=$(cd "$(dirname "$0")" && pwd)
cache=$here/../../../.cache/qemu
series=6.12

DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends \
  qemu-system-x86 busybox-static cpio kmod libelf1 gcc-12 make xz-utils

mkdir -p "$cache"
cd "$cache"
cache=$PWD

dependency() { apt-cache depends "$1" | awk -v pattern="^$2" '$2 ~ pattern && !seen++ { print $2 }'; }

# The packages are unpacked rather than installed, so the host's own kernel is left alone.
if [ ! -e kernel/complete ]; then
  rm -rf kernel && mkdir -p kernel/debs kernel/sim
  headers=$(dependency "linux-headers-$series-amd64" linux-headers-)
  (cd kernel/debs && apt-get download -qq "$headers" "linux-source-$series" \
    "$(dependency "linux-image-$series-amd64" linux-image-)" \
    "$(dependency "$headers" 'linux-headers-.*-common')" \
    "$(dependency "$headers" linux-kbuild-)")
  for deb in kernel/debs/*.deb; do dpkg -x "$deb" kernel; done

  # Debian builds no gpio-sim, nor the interrupt simulator under it.
  tar -xf kernel/usr/src/linux-source-*.tar.xz -C kernel/sim --transform 's,.*/,,' --occurrence \
    "linux-source-$series"/{drivers/gpio/gpio-sim.c,kernel/irq/irq_sim.c}
  # Modules cannot call handle_simple_irq.
  sed -i -e 's/handle_simple_irq(.*);/generic_handle_irq_safe(irqnum);/' \
    -e '0,/^#include/s//#include <linux\/module.h>\n#include/' \
    -e '$a MODULE_LICENSE("GPL");' kernel/sim/irq_sim.c

  sed -i "s, /usr/src/, $cache/kernel/usr/src/,g" "kernel/usr/src/$headers/Makefile"
  rm -rf kernel/debs kernel/usr/src/linux-source-* "kernel/usr/src/$headers/vmlinux"
  touch kernel/complete
fi

release=$(basename kernel/boot/vmlinuz-* | cut -d- -f2-)
mkdir -p modules
cp -p kernel/sim/*.c "$here/guest/i2c-wire.c" modules
echo 'obj-m := irq_sim.o gpio-sim.o i2c-wire.o' > modules/Kbuild
make -s -C "kernel/usr/src/linux-headers-$release" M="$cache/modules" modules

rm -rf root && mkdir -p root/{bin,modules}
cp /bin/busybox root/bin
install -m 755 "$here/guest/init" root/init
modules=$(find kernel -type d -path "*/lib/modules/$release")
[ -e "$modules/modules.dep" ] || depmod -b "${modules%/lib/modules/*}" "$release"
{
  modprobe -a --show-depends -d "$cache/${modules%/lib/modules/*}" -S "$release" \
    virtio_pci 9pnet_virtio 9p configfs i2c-dev evdev uinput rc-loopback ir-nec-decoder |
    awk '$1 == "insmod" && !seen[$2]++ { print $2 }'
  printf '%s\n' modules/{irq_sim,gpio-sim,i2c-wire}.ko
} | nl -n rz -w 2 | while read -r order file; do
  xz -dcf "$file" > "root/modules/$order-$(basename "$file" .xz)"
done
(cd root && find . | cpio --quiet -o -H newc) > initramfs.cpio
cp "kernel/boot/vmlinuz-$release" vmlinuz
