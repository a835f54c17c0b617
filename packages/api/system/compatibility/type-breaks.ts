// Compares two versions of a package's declarations. Assignability alone will not do: it lets an optional
// member vanish and a method's parameter narrow, and cannot tell an addition from a break.
import ts from 'typescript';

/** A user's program reads what it is given, and writes what is taken from it. */
type Flow = 'given' | 'taken';
export interface TypeBreak {
  place: string;
  what: string;
}

/** Users get these only from Nematic, although some of its functions take them back. */
const HANDLES = ['BoxHandle', 'EmulatedModule'];
/** A test may fake these, so they may not need more members. But their methods may accept more. */
const CONTEXTS = ['BackendContext', 'InputContext'];

const opposite = (flow: Flow): Flow => (flow === 'given' ? 'taken' : 'given');
const isOptional = (symbol: ts.Symbol) => Boolean(symbol.flags & ts.SymbolFlags.Optional);
const isInternal = (symbol: ts.Symbol) => symbol.getJsDocTags().some(({ name }) => name === 'internal');
const alternativesOf = (type: ts.Type) => (type.isUnion() ? type.types : [type]);
const nameOf = (type: ts.Type) => (type.aliasSymbol ?? type.symbol)?.name;
const fewest = (outcomes: TypeBreak[][]) => outcomes.toSorted((a, b) => a.length - b.length)[0];

class Comparison {
  readonly #checker: ts.TypeChecker;
  readonly #isOurs: (file: string) => boolean;
  readonly #known = { given: new Map(), taken: new Map() };
  /** The released types and members that were met in each flow. */
  readonly #met = { given: new Set(), taken: new Set() };

  constructor(checker: ts.TypeChecker, isOurs: (file: string) => boolean) {
    this.#checker = checker;
    this.#isOurs = isOurs;
  }

  /** How the functions compared so far use a type, or else the members that it hands down. */
  flowsOf(type: ts.Type): Flow[] {
    const flowsWith = (keys: unknown[]) =>
      (['given', 'taken'] as const).filter((flow) => keys.some((key) => this.#met[flow].has(key)));
    const members = type.isClassOrInterface() ? type.getProperties() : [];
    const found = [flowsWith([type]), flowsWith(members.map((member) => member.declarations?.[0]))];
    return found.find((flows) => flows.length > 0) ?? ['taken'];
  }

  types(old: ts.Type, now: ts.Type, flow: Flow, place: string): TypeBreak[] {
    if (flow === 'taken' && HANDLES.includes(nameOf(old))) return this.types(old, now, 'given', place);
    this.#met[flow].add(old);
    if (old === now || (old.flags & ts.TypeFlags.Void && flow === 'given')) return [];
    if (now.flags & ts.TypeFlags.Any) return [{ place, what: 'has become any' }];
    if (old.isTypeParameter() || now.isTypeParameter()) {
      const bound = (type: ts.Type) =>
        type.isTypeParameter() ? (type.getConstraint() ?? this.#checker.getUnknownType()) : type;
      return this.types(bound(old), bound(now), flow, place);
    }
    if (old.isUnion() || now.isUnion()) return this.#unions(old, now, flow, place);
    const breaks = this.#containers(old, now, flow, place);
    if (breaks) return breaks;
    if (this.#hasShape(old) && this.#hasShape(now)) return this.#shapes(old, now, flow, place);
    const [from, to] = flow === 'given' ? [now, old] : [old, now];
    if (this.#checker.isTypeAssignableTo(from, to)) return [];
    return [{ place, what: `was ${this.#text(old)}, and is ${this.#text(now)}` }];
  }

  #text(type: ts.Type) {
    return this.#checker.typeToString(type);
  }

  #isDeclaredHere(type: ts.Type) {
    const file = (type.aliasSymbol ?? type.symbol)?.declarations?.[0]?.getSourceFile().fileName;
    return file !== undefined && this.#isOurs(file);
  }

  /** Whether to compare it member by member. The interfaces of React, Node and the language are not. */
  #hasShape(type: ts.Type) {
    if (type.isIntersection()) return true;
    if (!(type.flags & ts.TypeFlags.Object) || this.#checker.isTupleType(type)) return false;
    const isNamed = type.symbol?.flags & (ts.SymbolFlags.Interface | ts.SymbolFlags.Class);
    return !isNamed || this.#isOurs(type.symbol.declarations?.[0].getSourceFile().fileName ?? '');
  }

  /** Arrays, tuples, promises and refs are compared by what they hold. */
  #containers(old: ts.Type, now: ts.Type, flow: Flow, place: string) {
    const [was, is] = [old, now] as ts.TypeReference[];
    if (!was.target || !is.target || this.#hasShape(old)) return undefined;
    const areArrays = this.#checker.isArrayType(old) && this.#checker.isArrayType(now);
    const isMutableEnough = areArrays && nameOf(flow === 'given' ? now : old) === 'Array';
    if (was.target !== is.target && !isMutableEnough) return undefined;
    const held = this.#checker.getTypeArguments(is);
    return this.#checker
      .getTypeArguments(was)
      .flatMap((type, index) => this.types(type, held[index], flow, place));
  }

  #unions(old: ts.Type, now: ts.Type, flow: Flow, place: string) {
    const [was, is] = [alternativesOf(old), alternativesOf(now)];
    const [sources, targets] = flow === 'given' ? [is, was] : [was, is];
    const breaks = sources.flatMap((source) => {
      const compare = (target: ts.Type) =>
        flow === 'given' ? this.types(target, source, flow, place) : this.types(source, target, flow, place);
      const namesake = nameOf(source) && targets.filter((target) => nameOf(target) === nameOf(source));
      const detail = namesake?.length ? fewest(namesake.map(compare)) : undefined;
      if (detail?.length === 0 || targets.some((target) => compare(target).length === 0)) return [];
      const verb = flow === 'given' ? 'may now be' : 'no longer takes';
      return detail ?? [{ place, what: `${verb} ${this.#text(source)}` }];
    });
    // A comparison with a value that is gone no longer compiles.
    const gone = was.filter((type) => type.isLiteral() && !this.#checker.isTypeAssignableTo(type, now));
    if (flow === 'taken') return breaks;
    return [...breaks, ...gone.map((type) => ({ place, what: `can no longer be ${this.#text(type)}` }))];
  }

  #shapes(old: ts.Type, now: ts.Type, flow: Flow, outerPlace: string): TypeBreak[] {
    const known = this.#known[flow].get(old) ?? new Map();
    this.#known[flow].set(old, known);
    if (known.has(now)) return known.get(now);
    // A type that holds itself is taken to fit while it is being compared.
    known.set(now, []);
    const isNamed = this.#isDeclaredHere(old) && (old.aliasSymbol || old.symbol.flags & ts.SymbolFlags.Type);
    const place = isNamed && nameOf(old) !== '__type' ? nameOf(old) : outerPlace;
    const signatures = [ts.SignatureKind.Call, ts.SignatureKind.Construct].flatMap((kind) =>
      this.#checker.getSignaturesOfType(old, kind).flatMap((signature) => {
        const overloads = this.#checker.getSignaturesOfType(now, kind);
        const outcomes = overloads.map((overload) => this.#signatures(signature, overload, flow, place));
        return fewest(outcomes) ?? [{ place, what: 'can no longer be called' }];
      }),
    );
    known.set(now, [...this.#members(old, now, flow, place), ...signatures]);
    return known.get(now);
  }

  #members(old: ts.Type, now: ts.Type, flow: Flow, owner: string) {
    const byName = (type: ts.Type) => new Map(type.getProperties().map((member) => [member.name, member]));
    const [was, is] = [byName(old), byName(now)];
    const isContext = CONTEXTS.includes(nameOf(old));
    const changed = [...was].flatMap(([name, member]) => {
      if (isInternal(member)) return [];
      const place = `${owner}.${name}`;
      const successor = is.get(name);
      this.#met[flow].add(member.declarations?.[0]);
      if (!successor) return [{ place, what: 'is gone' }];
      const [before, after] = [member, successor].map((symbol) => this.#checker.getTypeOfSymbol(symbol));
      const isMethod = member.flags & ts.SymbolFlags.Method;
      return this.types(before, after, isContext && isMethod ? 'given' : flow, place);
    });
    const demanded = [...is]
      .filter(([name, member]) => flow === 'taken' && !isOptional(member) && !was.has(name))
      .map(([name]) => ({ place: `${owner}.${name}`, what: 'is new and required' }));
    return [...changed, ...demanded];
  }

  #signatures(old: ts.Signature, now: ts.Signature, flow: Flow, owner: string) {
    const changed = old.parameters.flatMap((parameter, index) => {
      const place = `${owner}(${parameter.name})`;
      const successor = now.parameters[index];
      if (!successor) return [{ place, what: 'is gone' }];
      const [before, after] = [parameter, successor].map((symbol) => this.#checker.getTypeOfSymbol(symbol));
      return this.types(before, after, opposite(flow), place);
    });
    const demanded = now.parameters
      .slice(old.parameters.length)
      .filter(({ valueDeclaration }) => {
        const declaration = valueDeclaration as ts.ParameterDeclaration;
        return (
          flow === 'given' && !declaration.dotDotDotToken && !this.#checker.isOptionalParameter(declaration)
        );
      })
      .map(({ name }) => ({ place: `${owner}(${name})`, what: 'is new and required' }));
    const result = this.types(old.getReturnType(), now.getReturnType(), flow, `${owner}()`);
    return [...changed, ...demanded, ...result];
  }
}

/**
 * What a program written against the old declarations could trip over in the new ones.
 * `entries` gives the old and the new file of each entry point, which the program must hold.
 */
export function typeBreaks(
  program: ts.Program,
  entries: { name: string; old: string; now: string }[],
): TypeBreak[] {
  const checker = program.getTypeChecker();
  const folders = entries.flatMap(({ old, now }) => [old, now].map((file) => file.replace(/[^/]*$/, '')));
  const comparison = new Comparison(checker, (file) => folders.some((folder) => file.startsWith(folder)));
  const exportsOf = (file: string) => {
    const source = program.getSourceFile(file);
    if (!source) throw new Error(`${file} is missing.`);
    const resolved = (symbol: ts.Symbol) =>
      symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
    const symbols = checker.getExportsOfModule(checker.getSymbolAtLocation(source) as ts.Symbol);
    return new Map(symbols.map((symbol) => [symbol.name, resolved(symbol)]));
  };
  const exported = entries.flatMap((entry) => {
    const successors = exportsOf(entry.now);
    return [...exportsOf(entry.old)].map(([name, old]) => ({ entry, name, old, now: successors.get(name) }));
  });

  const compareAll = (meaning: ts.SymbolFlags, compare) =>
    exported.flatMap(({ entry, name, old, now }) => {
      if (!(old.flags & meaning)) return [];
      if (now && now.flags & meaning) return compare(old, now, name);
      return [{ place: name, what: `is no longer exported from ${entry.name}` }];
    });
  // The values go first, since they show which way each type flows.
  const ofValues = compareAll(ts.SymbolFlags.Value, (old, now, name) =>
    comparison.types(checker.getTypeOfSymbol(old), checker.getTypeOfSymbol(now), 'given', name),
  );
  const ofTypes = compareAll(ts.SymbolFlags.Type, (old, now, name) => {
    const [was, is] = [old, now].map((symbol) => checker.getDeclaredTypeOfSymbol(symbol));
    return comparison.flowsOf(was).flatMap((flow) => comparison.types(was, is, flow, name));
  });
  return [...new Map([...ofValues, ...ofTypes].map((found) => [JSON.stringify(found), found])).values()];
}
