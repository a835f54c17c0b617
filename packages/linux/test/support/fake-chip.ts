// A model of the GPIO character device. Its numbers are the C compiler's for linux/gpio.h, and are not
// shared with the code under test.

export interface FakeFile {
  ioctl(request: number, argument: Uint8Array | number): void;
  read?(into: Uint8Array): Promise<number>;
  write?(bytes: Uint8Array, position?: number): Promise<number>;
  readReady?(into: Uint8Array): number;
  watch?(onReadable: () => void): () => void;
  close?(): void;
}

export const errno = (code: string) => Object.assign(new Error(code), { code });

export interface FakeLine {
  readonly name: string;
  consumer?: string;
  /** True if a bus has the pin, on a kernel with strict pin multiplexing. */
  isMuxed?: boolean;
  flags: number;
  /** What the host drives, while it is an output. */
  value: boolean;
}

interface Host {
  install(file: FakeFile): number;
  nowNs(): number;
}

const [INPUT, OUTPUT, EDGES, OPEN_DRAIN, PULL_UP, PULL_DOWN] = [4, 8, 48, 64, 256, 512];
const bufferOf = (bytes: Uint8Array | number) =>
  Buffer.from((bytes as Uint8Array).buffer, (bytes as Uint8Array).byteOffset, (bytes as Uint8Array).length);
/** Spares the making of a `Buffer` at each edge of a bus. */
const wordAt = (bytes, at: number) =>
  bytes[at] | (bytes[at + 1] << 8) | (bytes[at + 2] << 16) | (bytes[at + 3] << 24);

export class FakeChip {
  readonly lines: FakeLine[];
  /** Called after each call that changes what the host drives. */
  readonly onDrive: (() => void)[] = [];
  /** Called at each read of the lines. */
  readonly onSample: (() => void)[] = [];
  /** Each may give the level that something outside drives on a line. */
  readonly outside: ((offset: number) => boolean | undefined)[] = [];
  isUnplugged = false;
  /** True for a kernel before 5.10, which knows only the request for the chip's own name. */
  isOldKernel = false;
  readonly #host: Host;
  readonly #name: string;
  readonly #label: string;
  readonly #held = new Map<number, boolean>();
  readonly #edgeFinders = new Set<() => void>();

  constructor(
    host: Host,
    name: string,
    label: string,
    names = Array.from({ length: 58 }, (_, n) => `GPIO${n}`),
  ) {
    this.#host = host;
    this.#name = name;
    this.#label = label;
    this.lines = names.map((name) => ({ name, flags: 0, value: false }));
    this.outside.push((offset) => this.#held.get(offset));
  }

  get claimed(): number[] {
    return this.lines.flatMap((line, offset) => (line.consumer === undefined ? [] : [offset]));
  }

  /** Undefined while the host lets the line float. */
  driven(offset: number): boolean | undefined {
    const { flags, value } = this.lines[offset];
    return flags & OUTPUT && !(flags & OPEN_DRAIN && value) ? value : undefined;
  }

  level(offset: number): boolean {
    let level = this.driven(offset);
    for (const source of this.outside) level ??= source(offset);
    return level ?? (this.lines[offset].flags & PULL_UP) !== 0;
  }

  /** Ties a line to a level from outside, or lets go of it. */
  hold(offset: number, level: boolean | undefined): void {
    if (level === undefined) this.#held.delete(offset);
    else this.#held.set(offset, level);
    this.findEdges();
  }

  findEdges(): void {
    for (const find of this.#edgeFinders) find();
  }

  open(): FakeFile {
    return {
      ioctl: (request, argument) => {
        const data = bufferOf(argument);
        if (request === 0x8044b401) {
          data.write(this.#name, 0);
          data.write(this.#label, 32);
          data.writeUInt32LE(this.lines.length, 64);
        } else if (this.isOldKernel) throw errno('EINVAL');
        else if (request === 0xc100b405) {
          const line = this.lines[data.readUInt32LE(64)];
          data.write(line.name, 0);
          data.write(line.consumer ?? '', 32);
          data.writeUInt32LE(line.flags | Number(line.consumer !== undefined || line.isMuxed === true), 72);
        } else if (request === 0xc250b407) data.writeInt32LE(this.#host.install(this.#request(data)), 588);
        else throw errno('EINVAL');
      },
    };
  }

  #configure(lines: FakeLine[], config: Buffer): void {
    const attribute = (id: number, index: number) => {
      for (let at = 32; at < 32 + 24 * config.readUInt32LE(8); at += 24) {
        const isForLine = (config.readUInt32LE(at + 16) >> index) & 1;
        if (config.readUInt32LE(at) === id && isForLine) return config.readUInt32LE(at + 8);
      }
      return undefined;
    };
    for (const [index, line] of lines.entries()) {
      line.flags = attribute(1, index) ?? config.readUInt32LE(0);
      line.value = (((attribute(2, index) ?? 0) >> index) & 1) === 1;
      const forbidden = line.flags & INPUT ? OUTPUT | OPEN_DRAIN : EDGES;
      if (line.flags & forbidden || (line.flags & PULL_UP && line.flags & PULL_DOWN)) throw errno('EINVAL');
    }
    this.#changed();
  }

  #changed(): void {
    for (const listener of this.onDrive) listener();
    this.findEdges();
  }

  #request(request: Buffer): FakeFile {
    const offsets = Array.from({ length: request.readUInt32LE(560) }, (_, at) =>
      request.readUInt32LE(at * 4),
    );
    const lines = offsets.map((offset) => this.lines[offset]);
    if (lines.some((line) => line === undefined || line.isMuxed)) throw errno('EINVAL');
    if (lines.some((line) => line.consumer !== undefined) || new Set(lines).size < lines.length) {
      throw errno('EBUSY');
    }
    for (const line of lines) line.consumer = request.toString('utf8', 256, 288).split('\0')[0];
    this.#configure(lines, request.subarray(288, 560));

    const events: Buffer[] = [];
    const seen = offsets.map((offset) => this.level(offset));
    let onReadable: (() => void) | undefined;
    const findEdges = () => {
      for (const [index, offset] of offsets.entries()) {
        if (!(lines[index].flags & EDGES) || this.level(offset) === seen[index]) continue;
        seen[index] = !seen[index];
        const event = Buffer.alloc(48);
        event.writeBigUInt64LE(BigInt(Math.round(this.#host.nowNs())), 0);
        event.writeUInt32LE(seen[index] ? 1 : 2, 8);
        event.writeUInt32LE(offset, 12);
        events.push(event);
      }
      if (events.length === 0 && !this.isUnplugged) return;
      queueMicrotask(() => (events.length > 0 || this.isUnplugged) && onReadable?.());
    };
    if (lines.some((line) => line.flags & EDGES)) this.#edgeFinders.add(findEdges);
    const indices = [...lines.keys()];

    return {
      ioctl: (number, argument) => {
        if (this.isUnplugged) throw errno('ENODEV');
        if (number === 0xc110b40d) return this.#configure(lines, bufferOf(argument));
        const bits = wordAt(argument, 0);
        const mask = wordAt(argument, 8);
        const chosen = indices.filter((index) => (mask >> index) & 1);
        if (chosen.length === 0) throw errno('EINVAL');
        if (number === 0xc010b40e) {
          for (const listener of this.onSample) listener();
          const high = chosen.filter((index) => this.level(offsets[index]));
          bufferOf(argument).writeUInt32LE(high.reduce((sum, index) => sum | (1 << index), 0));
        } else if (number === 0xc010b40f) {
          if (chosen.some((index) => !(lines[index].flags & OUTPUT))) throw errno('EPERM');
          for (const index of chosen) lines[index].value = ((bits >> index) & 1) === 1;
          this.#changed();
        } else throw errno('EINVAL');
      },
      readReady: (into) => {
        if (this.isUnplugged) throw errno('ENODEV');
        const taken = Buffer.concat(events.splice(0, into.length / 48));
        into.set(taken);
        return taken.length;
      },
      watch(callback) {
        onReadable = callback;
        return () => {
          onReadable = undefined;
        };
      },
      close: () => {
        this.#edgeFinders.delete(findEdges);
        for (const line of lines) Object.assign(line, { consumer: undefined, flags: 0 });
      },
    };
  }
}
