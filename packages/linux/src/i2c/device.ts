import type { Connection } from '@nematic/core';
import type { I2cBus } from './options.ts';

/** A bus, with what is known of it. */
export interface OpenBus extends I2cBus {
  /** Its clock, if the system tells. */
  readonly clockHz?: number;
  /** The longest write, if it is known that the adapter would spoil a longer one. */
  readonly maxBytes?: number;
  /** True if the adapter turned a write down before it sent any of it, as it does with one that is too long. */
  isRefusal?(error: unknown): boolean;
  /** True if the error means only that nothing answered. */
  isNoAnswer(error: unknown): boolean;
  /** The error to show for a failure at any of these addresses. */
  explain(error: unknown, addresses: readonly number[]): Error;
}

/** An SMBus block, which every adapter that can drive a display takes. */
const SHORT_WRITE_BYTES = 32;

/** One address on a bus, for as long as a connection lasts. */
export class Device {
  readonly #bus: OpenBus;
  readonly #address: number;
  readonly #connection: Connection;
  #maxBytes: number;
  #jobs = 0;
  #hasFailed = false;

  constructor(bus: OpenBus, address: number, connection: Connection, maxBytes: number) {
    this.#bus = bus;
    this.#address = address;
    this.#connection = connection;
    this.#maxBytes = maxBytes;
  }

  get canRead(): boolean {
    return this.#bus.read !== undefined;
  }

  /** Sends transactions with no other between them. */
  send(transactions: readonly (readonly number[])[]): Promise<void> {
    return this.#inTurn(async () => {
      for (const bytes of transactions) {
        this.#connection.assertOpen();
        await this.#bus.write(this.#address, Uint8Array.from(bytes));
      }
    });
  }

  /** Sends the bytes in as few transactions as the adapter allows, each opened by the prefix. */
  stream(prefix: readonly number[], bytes: readonly number[]): Promise<void> {
    return this.#inTurn(async () => {
      for (let sent = 0; sent < bytes.length; ) {
        const part = bytes.slice(sent, sent + this.#maxBytes - prefix.length);
        const transaction = Uint8Array.from(prefix.concat(part));
        this.#connection.assertOpen();
        try {
          await this.#bus.write(this.#address, transaction);
          sent += part.length;
        } catch (error) {
          // Linux does not tell an adapter's limit, so it is found by halving.
          if (transaction.length <= SHORT_WRITE_BYTES || !this.#bus.isRefusal?.(error)) throw error;
          this.#maxBytes = Math.max(SHORT_WRITE_BYTES, transaction.length >> 1);
        }
      }
    });
  }

  readRegister(register: number): Promise<number> {
    return this.#inTurn(async () => {
      this.#connection.assertOpen();
      await this.#bus.write(this.#address, Uint8Array.of(register));
      this.#connection.assertOpen();
      const byte = (await this.#bus.read?.(this.#address, 1))?.[0];
      if (byte === undefined) throw new Error('read() gave no byte');
      return byte;
    });
  }

  /** Sends a last transaction as the connection ends, unless the bus has failed or may be hanging. */
  sendOnClose(bytes: readonly number[]): void {
    this.#connection.onClose(async () => {
      if (this.#jobs > 0 || this.#hasFailed) return;
      try {
        await this.#bus.write(this.#address, Uint8Array.from(bytes));
      } catch {
        // A device that has gone needs no last transaction.
      }
    });
  }

  /** A button poll must not come between a register's address and its value. */
  #inTurn<Result>(job: () => Promise<Result>): Promise<Result> {
    this.#jobs++;
    return this.#connection
      .inTurn(job)
      .catch((error) => {
        this.#hasFailed = true;
        throw this.#connection.isOpen ? this.#bus.explain(error, [this.#address]) : error;
      })
      .finally(() => this.#jobs--);
  }
}

/** The first address that acknowledges `probe`, which must be harmless to the display. */
export async function findAddress(
  bus: OpenBus,
  connection: Connection,
  addresses: readonly number[],
  probe: number,
): Promise<number> {
  let silence: unknown;
  for (const address of addresses) {
    connection.assertOpen();
    try {
      await bus.write(address, Uint8Array.of(probe));
      return address;
    } catch (error) {
      if (!bus.isNoAnswer(error)) throw bus.explain(error, [address]);
      silence = error;
    }
  }
  throw bus.explain(silence, addresses);
}

export const listAddresses = (addresses: readonly number[]) =>
  addresses.map((address) => `0x${address.toString(16).padStart(2, '0')}`).join(' or ');
