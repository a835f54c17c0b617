import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { image, prepareJob, qemu } from './guest.ts';

const NODE_IMAGES = { arm64: 'arm/arm64.cpio', arm: 'arm/armhf.cpio' };
const RESULTS = /^results: (\S+)\s*$/m;

/** Boots the arm64 kernel, runs a script of guest/, puts its results in `app`, and gives the console's output. */
export async function runArmGuest(
  app: string,
  machine: 'virt' | 'raspi3b',
  arch: keyof typeof NODE_IMAGES,
  script: string,
): Promise<string> {
  const images = [`arm/${machine}.cpio`, NODE_IMAGES[arch]].map(image);
  await prepareJob(join(app, 'job'), '/bin/node', script);
  // The kernel unpacks archives that follow each other into one tree.
  const archive = '{ cat "$@"; find job | cpio --quiet -o -H newc; } > initramfs.cpio';
  execFileSync('sh', ['-ec', archive, 'sh', ...images], { cwd: app });

  const output = await qemu('aarch64', {
    machine,
    // The Pi's four processors share one of the host's.
    accel: 'tcg,thread=single',
    ...(machine === 'virt' ? { cpu: 'cortex-a53', m: '1024' } : { dtb: image('arm/raspi3b.dtb') }),
    kernel: image('arm/vmlinuz'),
    initrd: join(app, 'initramfs.cpio'),
    append: 'console=ttyAMA0 loglevel=3 panic=-1 mitigations=off cryptomgr.notests',
  });
  const [, results] = RESULTS.exec(output) ?? [];
  if (results === undefined) throw new Error(`The guest gave no results. It printed:\n${output}`);
  execFileSync('tar', ['-xz', '-C', app], { input: Buffer.from(results, 'base64') });
  return output.replace(RESULTS, '');
}
