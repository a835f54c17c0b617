import fc from 'fast-check';
import { seeded } from '../../../core/test/seed.ts';

export interface TestImage {
  readonly width: number;
  readonly height: number;
  readonly data: Uint8Array;
}

type Size = Pick<TestImage, 'width' | 'height'>;

export function draw(
  { width, height }: Size,
  isOn: (x: number, y: number) => unknown = () => false,
): TestImage {
  const data = new Uint8Array(width * height);
  for (let at = 0; at < data.length; at++) data[at] = isOn(at % width, Math.floor(at / width)) ? 1 : 0;
  return { width, height, data };
}

export const dot = ({ width, data }: TestImage, x: number, y: number) => data[y * width + x];

/** Endless noise: the same dot for the same seed and place. */
export function speck(seed: number, x: number, y: number): boolean {
  let hash =
    Math.imul(x + 1, 0x9e3779b1) ^ Math.imul(y + 1, 0x85ebca6b) ^ Math.imul(seeded(seed) + 1, 0xc2b2ae35);
  hash = Math.imul(hash ^ (hash >>> 15), 0x2c1b3c6d);
  return Math.imul(hash ^ (hash >>> 13), 0x297a2d39) < 0;
}

/** A window on endless noise, `top` rows down. */
export const noise = (size: Size, seed: number, top = 0) => draw(size, (x, y) => speck(seed, x, y + top));

export function stamp(picture: TestImage, art: readonly string[], left: number, top: number): TestImage {
  return draw(picture, (x, y) => dot(picture, x, y) || art[y - top]?.[x - left] === '#');
}

export function flip(picture: TestImage, x: number, y: number): TestImage {
  const data = picture.data.slice();
  data[y * picture.width + x] ^= 1;
  return { ...picture, data };
}

export function art(picture: TestImage, left = 0, top = 0, width = picture.width, height = picture.height) {
  return Array.from({ length: height }, (_, y) =>
    Array.from({ length: width }, (_, x) => (dot(picture, left + x, top + y) ? '#' : '.')).join(''),
  );
}

export const looksAlike = (a: TestImage, b: TestImage) => Buffer.compare(a.data, b.data) === 0;

const editOf = {
  kind: fc.constantFrom('dot', 'patch', 'fill', 'scroll', 'scroll', 'twins', 'noise', 'blank', 'same'),
  x: fc.nat(127),
  y: fc.nat(127),
  across: fc.integer({ min: 1, max: 128 }),
  down: fc.integer({ min: -40, max: 40 }),
  seed: fc.nat(999),
};

/** The kinds of change that apps make. Each is a record, so that a failure prints well. */
export const edits = fc.array(fc.record(editOf), { minLength: 1, maxLength: 8 });

type Edit = typeof edits extends fc.Arbitrary<(infer Item)[]> ? Item : never;

export function edited(picture: TestImage, { kind, across, down, seed, ...at }: Edit): TestImage {
  const { width, height } = picture;
  const [left, top] = [at.x % width, at.y % height];
  const isInside = (x: number, y: number) =>
    x >= left && x < left + across && y >= top && y <= top + Math.abs(down);
  const rules = {
    dot: (x: number, y: number) => dot(picture, x, y) ^ Number(x === left && y === top),
    patch: (x: number, y: number) => (isInside(x, y) ? speck(seed, x, y) : dot(picture, x, y)),
    fill: (x: number, y: number) => (isInside(x, y) ? seed % 2 : dot(picture, x, y)),
    scroll: (x: number, y: number) =>
      y + down >= 0 && y + down < height ? dot(picture, x, y + down) : speck(seed, x, y),
    twins: (x: number, y: number) => speck(seed, x % 64, y),
    noise: (x: number, y: number) => speck(seed, x, y),
    blank: () => false,
    same: (x: number, y: number) => dot(picture, x, y),
  };
  return draw(picture, rules[kind]);
}
