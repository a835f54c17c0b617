// Nothing here may import anything or use new syntax: it has to run on the Node that it refuses.

/** What is tested and supported. An earlier Node 20 is refused only where it lacks something. */
const FLOOR = [20, 19];

export function isBelowFloor(version = process.versions.node): boolean {
  const [major, minor] = version.split('.').map(Number);
  return major < FLOOR[0] || (major === FLOOR[0] && minor < FLOOR[1]);
}

export function cannotWork(version = process.versions.node): boolean {
  return Number.parseInt(version, 10) < FLOOR[0];
}

export function nodeAdvice(version = process.versions.node): string {
  return `Nematic needs Node ${FLOOR.join('.')} or later, and this is Node ${version}. Get Node 22 from https://nodejs.org/en/download, or on Raspberry Pi OS from https://deb.nodesource.com.`;
}
