import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import ts from 'typescript';

const SPELT_OUT =
  ts.NodeBuilderFlags.NoTruncation | ts.NodeBuilderFlags.InTypeAlias | ts.NodeBuilderFlags.MultilineObjectLiterals;
const USES_ZOD = /\bz\.|["']zod/;
const printer = ts.createPrinter({ removeComments: true });

/** zod is bundled, so a consumer lacks its types: what is inferred from a schema is spelt out, and the schemas go. */
function withoutZod(checker) {
  return () => (file) => {
    const print = (node) => printer.printNode(ts.EmitHint.Unspecified, node, file);
    const statements = file.statements.flatMap((node) => {
      if (!USES_ZOD.test(print(node))) return node;
      if (!ts.isTypeAliasDeclaration(node)) return [];
      const source = ts.getOriginalNode(node);
      const type = checker.typeToTypeNode(checker.getTypeAtLocation(source), source, SPELT_OUT);
      return ts.factory.updateTypeAliasDeclaration(node, node.modifiers, node.name, node.typeParameters, type);
    });
    return ts.factory.updateSourceFile(file, statements);
  };
}

/** Writes the declarations of solver/index.ts, and of the modules that they refer to, into `outDir`. */
export function writeLibraryTypes(root, outDir) {
  const { config } = ts.readConfigFile(join(root, 'tsconfig.json'), ts.sys.readFile);
  const { options } = ts.convertCompilerOptionsFromJson(config.compilerOptions, root);
  const modules = new Set([join(root, 'solver/index.ts')]);
  const program = ts.createProgram([...modules], { ...options, noEmit: false, declaration: true, types: [] });
  const transformers = { afterDeclarations: [withoutZod(program.getTypeChecker())] };
  rmSync(outDir, { recursive: true, force: true });
  for (const module of modules) {
    const write = (_name, text) => {
      const path = join(outDir, relative(join(root, 'solver'), module)).replace(/\.ts$/, '.d.ts');
      const linked = text.replace(/(?<=["'])(\.\.?\/[^"']+)\.ts(?=["'])/g, (specifier, stem) => {
        modules.add(join(dirname(module), specifier));
        return `${stem}.js`;
      });
      mkdirSync(dirname(path), { recursive: true });
      writeFileSync(path, linked);
    };
    const { diagnostics } = program.emit(program.getSourceFile(module), write, undefined, true, transformers);
    if (diagnostics.length > 0) throw new Error(ts.formatDiagnostics(diagnostics, ts.createCompilerHost(options)));
  }
}
