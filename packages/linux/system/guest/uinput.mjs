// Makes input devices in the guest's kernel. The numbers are those of linux/uinput.h and linux/input.h.
import fs from 'node:fs';
import koffi from 'koffi';

const libc = koffi.load(null);
const withPointer = libc.func('ioctl', 'int', ['int', 'unsigned long', 'void *']);
const withNumber = libc.func('ioctl', 'int', ['int', 'unsigned long', 'unsigned long']);

export const [KEY, RELATIVE, ABSOLUTE] = [1, 2, 3];
const REPEAT = 0x14;
const UI_SET_EVBIT = 0x40045564;
const UI_ABS_SETUP = 0x401c5504;
const UI_DEV_SETUP = 0x405c5503;
const UI_DEV_CREATE = 0x5501;
const EVIOCSKEYCODE = 0x40084504;

function ioctl(fd, request, argument) {
  if ((typeof argument === 'number' ? withNumber : withPointer)(fd, request, argument) < 0) {
    throw new Error(`ioctl 0x${request.toString(16)} failed with errno ${koffi.errno()}`);
  }
}

export function pathOf(name) {
  const nameOf = (node) => fs.readFileSync(`/sys/class/input/${node}/device/name`, 'utf8').trim();
  return `/dev/input/${fs.readdirSync('/dev/input').find((node) => node.startsWith('event') && nameOf(node) === name)}`;
}

function report(type, code, value) {
  // The second event, all zeros, is SYN_REPORT.
  const events = Buffer.alloc(48);
  events.writeUInt16LE(type, 16);
  events.writeUInt16LE(code, 18);
  events.writeInt32LE(value, 20);
  return events;
}

/** A device with keys gets the kernel's own auto-repeat, as a real keyboard has. */
export function plugIn(name, type, codes, absoluteMaximum) {
  const fd = fs.openSync('/dev/uinput', 'r+');
  for (const each of type === KEY ? [KEY, REPEAT] : [type]) ioctl(fd, UI_SET_EVBIT, each);
  for (const code of codes) ioctl(fd, UI_SET_EVBIT + type, code);
  if (type === ABSOLUTE) ioctl(fd, UI_ABS_SETUP, Int32Array.of(codes[0], 0, 0, absoluteMaximum, 0, 0, 0));
  const setup = Buffer.alloc(92);
  setup.write(name, 8);
  ioctl(fd, UI_DEV_SETUP, setup);
  ioctl(fd, UI_DEV_CREATE, 0);
  const send = (code, value) => fs.writeSync(fd, report(type, code, value));
  return {
    path: pathOf(name),
    send,
    /** One write for a press and its release, so that a slow processor cannot stretch a tap. */
    tap(...taps) {
      for (const code of taps) fs.writeSync(fd, Buffer.concat([report(KEY, code, 1), report(KEY, code, 0)]));
    },
    unplug: () => fs.closeSync(fd),
  };
}

/** The kernel's loopback infrared receiver, which decodes the pulses that it is sent. */
export function remoteControl() {
  fs.writeFileSync('/sys/class/rc/rc0/protocols', 'nec');
  return {
    /** As ir-keytable does. */
    map(scanCode, keyCode) {
      const fd = fs.openSync(pathOf('rc-core loopback device'), 'r+');
      ioctl(fd, EVIOCSKEYCODE, Uint32Array.of(scanCode, keyCode));
      fs.closeSync(fd);
    },
    /** An NEC frame for address 0, in microseconds of light and dark. */
    send(command) {
      const bits = [0, 0xff, command, ~command].flatMap((byte) =>
        [0, 1, 2, 3, 4, 5, 6, 7].map((bit) => (byte >> bit) & 1),
      );
      const times = [9000, 4500, ...bits.flatMap((bit) => [563, bit ? 1688 : 563]), 563];
      fs.writeFileSync('/dev/lirc0', Uint32Array.from(times), { flag: 'r+' });
    },
  };
}
