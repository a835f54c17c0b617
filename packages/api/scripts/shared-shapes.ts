// For `{ ...a, b }`, Node 20's V8 makes a new hidden class at every call, and all code that then reads the object
// misses its caches. JSX with a leading spread compiles to that. It does not happen if an empty spread comes first.
import type { TsdownPlugin } from 'tsdown';

interface SyntaxNode {
  readonly type?: string;
  readonly start: number;
  readonly properties?: readonly SyntaxNode[];
}

/** Where each spread starts that leads an object literal and has more after it. */
function leadingSpreads(node: unknown): number[] {
  if (typeof node !== 'object' || node === null) return [];
  const { type, properties: [first, second] = [] } = node as SyntaxNode;
  const inside = Object.values(node).flatMap(leadingSpreads);
  return type === 'ObjectExpression' && first?.type === 'SpreadElement' && second
    ? [first.start, ...inside]
    : inside;
}

/** Puts an empty spread before each leading one. It runs last, since the bundler would remove them again. */
export const sharedShapes: TsdownPlugin = {
  name: 'shared-shapes',
  generateBundle(_options, bundle) {
    for (const chunk of Object.values(bundle)) {
      if (chunk.type !== 'chunk' || !chunk.fileName.endsWith('.js')) continue;
      const cuts = [0, ...leadingSpreads(this.parse(chunk.code)).sort((a, b) => a - b)];
      chunk.code = cuts.map((start, index) => chunk.code.slice(start, cuts[index + 1])).join('...void 0, ');
    }
  },
};
