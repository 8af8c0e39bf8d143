import ts from "typescript";

/** Lists the names under an export. It never enters a named type, which is either an export or an internal. */
export class Members {
  readonly #checker: ts.TypeChecker;
  readonly #folder: string;

  /** Only what is declared under `folder` counts, and so nothing that comes from Node or from Hono. */
  constructor(checker: ts.TypeChecker, folder: string) {
    this.#checker = checker;
    this.#folder = folder;
  }

  /** The type's members, inherited ones too, and the options of its calls. */
  of(path: string, type: ts.Type, separator = "."): string[] {
    const members = this.#propertiesOf(type).flatMap((member) => this.#member(path + separator, member));
    return [...members, ...this.#optionsOf(path, type)];
  }

  #member(prefix: string, member: ts.Symbol): string[] {
    const path = prefix + member.name;
    const type = this.#checker.getTypeOfSymbol(member);
    const isWrittenInPlace = (part: ts.Type): boolean =>
      ts.findAncestor(part.symbol?.declarations?.[0], (node) => node === member.declarations?.[0]) !==
      undefined;
    const inner = this.#partsOf(type).flatMap((part) =>
      isWrittenInPlace(part) ? this.of(path, part) : this.#optionsOf(path, part),
    );
    return [path, ...inner];
  }

  /** An argument is a set of options if it has a member that may be left out, and no method. */
  #optionsOf(path: string, type: ts.Type): string[] {
    return type.getCallSignatures().flatMap(({ parameters }) =>
      parameters.flatMap((parameter, index) => {
        const options = this.#propertiesOf(this.#checker.getTypeOfSymbol(parameter));
        const has = (flag: ts.SymbolFlags): boolean => options.some(({ flags }) => flags & flag);
        if (!has(ts.SymbolFlags.Optional) || has(ts.SymbolFlags.Method)) return [];
        return options.map(({ name }) => `${path}(${index + 1}).${name}`);
      }),
    );
  }

  #propertiesOf(type: ts.Type): ts.Symbol[] {
    return this.#partsOf(type)
      .flatMap((part) => this.#checker.getPropertiesOfType(part))
      .filter(({ name }) => !/^(#|__@|__#)/.test(name))
      .filter(({ declarations }) =>
        declarations?.some((node) => node.getSourceFile().fileName.startsWith(this.#folder)),
      );
  }

  #partsOf(type: ts.Type): ts.Type[] {
    const bound = type.isTypeParameter() ? (type.getConstraint() ?? type) : type;
    return bound.isUnion() ? bound.types : [bound];
  }
}
