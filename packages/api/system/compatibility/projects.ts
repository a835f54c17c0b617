import { cpSync, mkdirSync, realpathSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { CHECKOUT, installedProject, installedRelease, type Project, releaseSource } from '@nematic/harness';
import { afterAll, beforeAll } from 'vitest';

/** The same user's project, before and after the upgrade. */
export interface Projects {
  released: Project;
  upgraded: Project;
}

/** Linked from the checkout, which is quicker than installing them. */
const TOOLS = ['vitest', 'typescript', '@types/react', '@types/node'];
const FROM_RELEASE = ['README.md', 'docs', 'examples', 'packages/api/test'];
const TSCONFIG = {
  compilerOptions: {
    target: 'es2023',
    lib: ['es2023'],
    module: 'nodenext',
    types: ['node'],
    jsx: 'react-jsx',
    strict: true,
    allowImportingTsExtensions: true,
    noEmit: true,
    skipLibCheck: true,
  },
};

function furnish({ folder, write, run }: Project) {
  for (const tool of TOOLS) {
    const link = join(folder, 'node_modules', tool);
    mkdirSync(dirname(link), { recursive: true });
    symlinkSync(realpathSync(join(CHECKOUT, 'node_modules', tool)), link);
  }
  for (const path of FROM_RELEASE)
    cpSync(join(releaseSource(), path), join(folder, path), { recursive: true });
  cpSync(fileURLToPath(new URL('user', import.meta.url)), join(folder, 'user'), { recursive: true });
  write('tsconfig.json', JSON.stringify(TSCONFIG));
  run('npm', 'pkg', 'set', 'type=module');
}

/** Gives an object that holds both projects once the tests start. */
export function useProjects(): Projects {
  const projects = {} as Projects;
  beforeAll(() => {
    projects.released = installedRelease();
    projects.upgraded = installedProject();
    Object.values(projects).forEach(furnish);
  });
  afterAll(() => {
    for (const project of Object.values(projects)) project.remove();
  });
  return projects;
}

export const packageOf = ({ folder }: Project) => join(folder, 'node_modules/nematic');
export const runScript = ({ run }: Project, ...args: string[]) =>
  run(process.execPath, '--import', 'tsx', ...args);
