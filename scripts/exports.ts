import ts from 'typescript';

/** The values and types that a module exports, in alphabetical order. */
export function exportsOf(file: string) {
  const program = ts.createProgram([file], {
    module: ts.ModuleKind.NodeNext,
    noLib: true,
    types: [],
  });
  const checker = program.getTypeChecker();
  const source = program.getSourceFile(file);
  const module = source && checker.getSymbolAtLocation(source);
  if (!module) throw new Error(`${file} is not a module.`);
  return checker
    .getExportsOfModule(module)
    .map((symbol) => {
      const isAlias = symbol.flags & ts.SymbolFlags.Alias;
      const { declarations = [] } = isAlias ? checker.getAliasedSymbol(symbol) : symbol;
      return { name: symbol.name, declarations };
    })
    .sort((a, b) => a.name.localeCompare(b.name, 'en'));
}

export type Export = ReturnType<typeof exportsOf>[number];
