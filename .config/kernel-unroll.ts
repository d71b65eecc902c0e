import ts from 'typescript';

/**
 * Rewrites the kernel's source before it is compiled, so that it can be written with ordinary loops and arrays and still
 * run as straight-line code:
 *
 * - `// @specialise nodes` copies a function once per value of that parameter; the original picks among the copies.
 *   In each copy, loops and conditions over known values are unrolled, and `registers<T>(n)` arrays become n locals.
 * - `// @inline` becomes the decorator, which TypeScript's own tools would refuse on a function.
 */
export function unrollKernel(source: string, values: readonly number[]): string {
  const file = ts.createSourceFile('kernel.ts', source, ts.ScriptTarget.Latest, true);
  const statements = file.statements.map((statement) => {
    const parameter = /\/\/ @specialise (\w+)/.exec(statement.getFullText())?.[1];
    return parameter && ts.isFunctionDeclaration(statement)
      ? specialise(statement, parameter, values)
      : statement.getFullText();
  });
  return statements.join('').replaceAll('// @inline', '@inline').replaceAll(".ts';", "';");
}

type Known = Map<string, number>;

function specialise(
  { name, parameters, body }: ts.FunctionDeclaration,
  parameter: string,
  values: readonly number[],
): string {
  if (!name || !body) throw new Error('Only a named function can be specialised.');
  const others = parameters.filter((other) => other.name.getText() !== parameter);
  const list = (texts: readonly ts.Node[]): string => texts.map((text) => text.getText()).join(', ');
  const copies = values.map(
    (value) => `function ${name.text}${value}(${list(others)}): void ${expand(body, new Map([[parameter, value]]))}`,
  );
  const calls = values.map(
    (value) => `case ${value}: ${name.text}${value}(${list(others.map((other) => other.name))}); break;`,
  );
  return `\n${copies.join('\n')}\n@inline export function ${name.text}(${list(parameters)}): void { switch (${parameter}) { ${calls.join(' ')} } }\n`;
}

const OPERATORS: Record<string, (a: number, b: number) => number | boolean> = {
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  '*': (a, b) => a * b,
  '%': (a, b) => a % b,
  '<': (a, b) => a < b,
  '<=': (a, b) => a <= b,
  '>': (a, b) => a > b,
  '>=': (a, b) => a >= b,
  '==': (a, b) => a === b,
  '!=': (a, b) => a !== b,
};

/** The value of an expression of whole numbers, if it is known before the run. */
function valueOf(node: ts.Node | undefined, known: Known): number | undefined {
  if (!node) return undefined;
  if (ts.isNumericLiteral(node)) return /^\d+$/.test(node.getText()) ? Number(node.text) : undefined;
  if (ts.isIdentifier(node)) return known.get(node.text);
  if (ts.isParenthesizedExpression(node)) return valueOf(node.expression, known);
  if (ts.isConditionalExpression(node)) {
    const condition = valueOf(node.condition, known);
    return condition === undefined ? undefined : valueOf(condition ? node.whenTrue : node.whenFalse, known);
  }
  if (!ts.isBinaryExpression(node)) return undefined;
  const [left, right] = [valueOf(node.left, known), valueOf(node.right, known)];
  const operator = OPERATORS[node.operatorToken.getText()];
  return left === undefined || right === undefined || !operator ? undefined : Number(operator(left, right));
}

function mustKnow(node: ts.Node, known: Known): number {
  const value = valueOf(node, known);
  if (value === undefined) throw new Error(`"${node.getText()}" must be known before the run to be unrolled.`);
  return value;
}

function expand(node: ts.Node, known: Known): string {
  const value = valueOf(node, known);
  if (value !== undefined) return String(value);
  if (ts.isPropertyAccessExpression(node)) return `${expand(node.expression, known)}.${node.name.text}`;
  if (ts.isElementAccessExpression(node))
    return `${node.expression.getText()}_${mustKnow(node.argumentExpression, known)}`;
  if (ts.isForStatement(node)) return expandLoop(node, known);
  if (ts.isIfStatement(node) && valueOf(node.expression, known) !== undefined) {
    const taken = mustKnow(node.expression, known) ? node.thenStatement : node.elseStatement;
    return taken ? expand(taken, known) : '{}';
  }
  const declared = ts.isVariableStatement(node) ? expandConstant(node.declarationList, known) : undefined;
  if (declared !== undefined) return declared;

  const scope = ts.isBlock(node) ? new Map(known) : known;
  const { text } = node.getSourceFile();
  let result = '';
  let position = node.getStart();
  node.forEachChild((child) => {
    result += text.slice(position, child.getStart()) + expand(child, scope);
    position = child.end;
  });
  return result + text.slice(position, node.end);
}

/** A known constant vanishes into its uses, and an array of registers becomes its elements. */
function expandConstant({ declarations, flags }: ts.VariableDeclarationList, known: Known): string | undefined {
  const [{ name, initializer }] = declarations;
  if (!(flags & ts.NodeFlags.Const) || !initializer) return undefined;
  if (ts.isCallExpression(initializer) && initializer.expression.getText() === 'registers') {
    const type = initializer.typeArguments?.[0].getText();
    const length = mustKnow(initializer.arguments[0], known);
    return Array.from({ length }, (_, index) => `let ${name.getText()}_${index}: ${type};`).join(' ');
  }
  const value = valueOf(initializer, known);
  if (value === undefined) return undefined;
  known.set(name.getText(), value);
  return '';
}

/** Takes loops of the form `for (let i = first; condition; i++)`, or `i--`. */
function expandLoop({ initializer, condition, incrementor, statement }: ts.ForStatement, known: Known): string {
  const counter = initializer && ts.isVariableDeclarationList(initializer) ? initializer.declarations[0] : undefined;
  if (!counter?.initializer || !condition || !incrementor) throw new Error('Only counting loops can be unrolled.');
  const step = incrementor.getText().endsWith('--') ? -1 : 1;
  const rounds: string[] = [];
  for (let index = mustKnow(counter.initializer, known); ; index += step) {
    const scope = new Map(known).set(counter.name.getText(), index);
    if (!mustKnow(condition, scope)) return `{ ${rounds.join('\n')} }`;
    rounds.push(expand(statement, scope));
  }
}
