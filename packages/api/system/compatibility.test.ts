// The promises to the release's users, checked on the newly packed package. One file, so that each is installed once.
import { describe } from 'vitest';
import { testBridge } from './compatibility/bridge-tests.ts';
import { testCommandLines } from './compatibility/command-tests.ts';
import { testOwnDevices, testReleasedPrograms } from './compatibility/program-tests.ts';
import { useProjects } from './compatibility/projects.ts';
import { testSnapshots } from './compatibility/snapshot-tests.ts';
import { testTypes } from './compatibility/type-tests.ts';

const projects = useProjects();

describe('names and types', () => testTypes(projects));
describe('examples and docs', () => testReleasedPrograms(projects));
describe('command lines', () => testCommandLines(projects));
describe('snapshots', () => testSnapshots(projects));
describe("a user's own devices", () => testOwnDevices(projects));
describe("an Arduino with the release's sketch", () => testBridge(projects));
