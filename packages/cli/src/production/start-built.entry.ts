import { launch } from '../launch.ts';

/** Called by the file that `nematic build` writes, with the URL of its modules' index. */
export function start(index: URL): void {
  process.env.NODE_ENV = 'production';
  launch(async () => {
    const [{ exitCodeOf }, { runBuilt }] = await Promise.all([
      import('../exit-code.ts'),
      import('./built.ts'),
    ]);
    return exitCodeOf(() => runBuilt(index, process.argv.slice(2)));
  });
}
