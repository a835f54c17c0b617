import { execFile } from 'node:child_process';
import fs from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { CHECKOUT, packedCheckout } from '@nematic/harness';

const IMAGES = join(CHECKOUT, '.cache/qemu');
const run = promisify(execFile);

/** Unpacks the packed package as an app's dependency. Its own are linked from the checkout. */
async function installPackage(app: string): Promise<void> {
  const installed = join(app, 'node_modules/nematic');
  fs.mkdirSync(installed, { recursive: true });
  await run('tar', ['-xf', packedCheckout(), '-C', installed, '--strip-components=1']);
  const manifest = JSON.parse(fs.readFileSync(join(installed, 'package.json'), 'utf8'));
  // Leaving out tsx shows that the worker does without it.
  for (const name of ['react', ...Object.keys(manifest.dependencies)].filter((name) => name !== 'tsx')) {
    const link = join(app, 'node_modules', name);
    fs.mkdirSync(dirname(link), { recursive: true });
    fs.symlinkSync(fs.realpathSync(join(CHECKOUT, 'node_modules', name)), link);
  }
}

/** Boots the kernel, runs a script of guest/ in `app`, and gives the console's output. */
export async function runGuest(app: string, script = 'run.mjs'): Promise<string> {
  if (!fs.existsSync(join(IMAGES, 'vmlinuz'))) throw new Error('Run packages/linux/system/setup.sh first.');
  await installPackage(app);
  fs.cpSync(fileURLToPath(new URL('guest', import.meta.url)), app, { recursive: true });
  fs.mkdirSync(join(app, 'results'));
  fs.writeFileSync(
    join(app, 'run.sh'),
    `NODE_ENV=production '${process.execPath}' ${script}\necho "exit $?"\n`,
  );

  const options = {
    accel: 'tcg',
    cpu: 'max',
    m: '1024',
    nic: 'none',
    kernel: join(IMAGES, 'vmlinuz'),
    initrd: join(IMAGES, 'initramfs.cpio'),
    append: 'console=ttyS0 loglevel=3 panic=-1 mitigations=off',
  };
  const share = (tag: string, path: string) => [
    '-virtfs',
    `local,mount_tag=${tag},security_model=none,path=${path}`,
  ];
  const { stdout } = await run(
    'qemu-system-x86_64',
    [
      ...Object.entries(options).flatMap(([name, value]) => [`-${name}`, value]),
      ...share('host', '/,readonly=on,multidevs=remap'),
      ...share('job', app),
      '-nographic',
      '-no-reboot',
    ],
    { timeout: 780_000 },
  );
  return stdout;
}
