type Scalar = string | number | boolean;
export type Fields = Record<string, Scalar | Scalar[]>;

function scalar(text: string): Scalar {
  if (text === 'true' || text === 'false') return text === 'true';
  return /^(0x[\da-f]+|\d+(\.\d+)?)$/i.test(text) ? Number(text) : text;
}

/**
 * Reads `rs=25,data=23,17,18,22`. A value with no name goes on the list of the field before it. At the start,
 * it is the field that `first` names.
 */
export function parseFields(text: string, first?: string): Fields {
  const lists = new Map<string, Scalar[]>();
  let open: Scalar[] | undefined;
  for (const part of text === '' ? [] : text.split(',')) {
    const [, given, value] = /^\s*(?:([^=\s]+)\s*=)?\s*(.*?)\s*$/s.exec(part) ?? [];
    const name = given ?? (open ? undefined : first);
    if (name !== undefined) {
      if (lists.has(name)) throw new Error(`${name} is given twice.`);
      open = [];
      lists.set(name, open);
    }
    if (open === undefined) throw new Error(`"${part}" has no name. Write each field as name=value.`);
    if (value === '') throw new Error(`A value is missing in "${text}". Write each field as name=value.`);
    open.push(scalar(value));
  }
  return Object.fromEntries([...lists].map(([name, list]) => [name, list.length === 1 ? list[0] : list]));
}
