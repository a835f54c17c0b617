import { readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { compile, ROOT } from './project.ts';

// Every export is a promise. A name may be added to this list, and none may leave it.
test('the public names are the pinned ones', { timeout: 300_000 }, async () => {
  const { exports } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));
  const entries = Object.entries(exports)
    .filter(([, built]) => built.endsWith('.js'))
    .map(([path, built]) => [
      path.replace('.', 'nematic'),
      join(ROOT, 'packages/api/src', `${basename(built, '.js')}.ts`),
    ]);
  // Names need no global types, which are most of what there is to parse.
  const program = compile(
    entries.map(([, file]) => file),
    { noLib: true, lib: undefined, types: [] },
  );
  const checker = program.getTypeChecker();

  const listing = entries.map(([entry, file]) => {
    const names = checker
      .getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file)))
      .map((symbol) => {
        const { flags } = symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
        return flags & ts.SymbolFlags.Value ? `  ${symbol.name}` : `  type ${symbol.name}`;
      });
    const isType = (name) => Number(name.startsWith('  type '));
    return [entry, ...names.sort().sort((a, b) => isType(a) - isType(b))].join('\n');
  });
  await expect(`${listing.join('\n\n')}\n`).toMatchFileSnapshot('exports.txt');
});
