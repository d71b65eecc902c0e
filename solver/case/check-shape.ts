import * as z from 'zod';
import { InputError } from './input-error.ts';
import { quote, suggestion } from './wording.ts';

type Issue = z.core.$ZodIssue;
type Path = readonly PropertyKey[];

const MOST_FAULTS_LISTED = 5;
const KINDS: Record<string, string> = {
  number: 'a number',
  int: 'a whole number',
  string: 'text',
  boolean: 'true or false',
  array: 'a list',
  tuple: 'a list',
  object: 'an object',
  record: 'an object',
};

/** Returns `json` as the schema's type, or throws an `InputError` that names each key, its value and what is allowed. */
export function checkShape<T>(schema: z.ZodType<T>, json: unknown, whole: string): T {
  const parsed = schema.safeParse(json);
  if (parsed.success) return parsed.data;
  // A misspelt key is also a missing one; its suggestion explains both, so it goes first.
  const misspelt = (issue: Issue): number => Number(issue.code === 'unrecognized_keys');
  const issues = parsed.error.issues.toSorted((a, b) => misspelt(b) - misspelt(a));
  const lines = issues.slice(0, MOST_FAULTS_LISTED).map((issue) => describe(issue, [], { schema, json, whole }));
  if (issues.length > lines.length) lines.push(`There are ${issues.length - lines.length} more faults.`);
  throw new InputError(lines.join('\n'));
}

function describe(issue: Issue, base: Path, root: { schema: z.ZodType; json: unknown; whole: string }): string {
  const path = [...base, ...issue.path];
  const where = path.length > 0 ? path.map(String).join('.') : root.whole;
  if (issue.code === 'unrecognized_keys') {
    const known = keysAt(root.schema, path);
    const [key] = issue.keys;
    return `${where} has the unknown key ${quote(key)}.${suggestion(key, known)} Allowed: ${known.join(', ')}.`;
  }
  const closest = issue.code === 'invalid_union' ? closestBranch(issue.errors) : undefined;
  if (closest) return describe(closest, path, root);
  const value = path.reduce<unknown>(
    (parent, key) => (parent as Record<PropertyKey, unknown> | null)?.[key],
    root.json,
  );
  return `${where} is ${value === undefined ? 'missing' : quote(value)}; it must be ${allowed(issue, root.schema, path)}.`;
}

/** The first fault of the alternative that the writer evidently meant: the right type, and the fewest faults. */
function closestBranch(branches: Issue[][]): Issue | undefined {
  const meant = branches.filter(([first]) => !(first.code === 'invalid_type' && first.path.length === 0));
  const faults = meant.toSorted((a, b) => a.length - b.length).at(0);
  return faults?.find((fault) => fault.code === 'unrecognized_keys') ?? faults?.[0];
}

function allowed(issue: Issue, schema: z.ZodType, path: Path): string {
  const oneOf = (values: readonly unknown[]): string =>
    (values.length > 1 ? 'one of ' : '') + values.map(quote).join(', ');
  switch (issue.code) {
    case 'invalid_type':
      return KINDS[issue.expected] ?? issue.expected;
    case 'invalid_value':
      return oneOf(issue.values);
    case 'too_small':
      return bound(issue.origin, issue.inclusive ? 'at least' : 'more than', issue.minimum);
    case 'too_big':
      return bound(issue.origin, issue.inclusive ? 'at most' : 'less than', issue.maximum);
    case 'invalid_union': {
      const alternatives = schemasAt(schema, path);
      const literals = alternatives.flatMap((option) => (option instanceof z.ZodLiteral ? [...option.values] : []));
      if (literals.length > 0) return oneOf(literals);
      return [...new Set(alternatives.map(({ def }) => (def.type === 'string' ? 'a formula' : KINDS[def.type])))].join(
        ' or ',
      );
    }
    default:
      return `valid: ${issue.message}`;
  }
}

function bound(origin: string, relation: string, limit: number | bigint): string {
  if (origin === 'array') return `a list of ${relation} ${limit}`;
  if (origin === 'string') return `text of ${relation} ${limit} characters`;
  return `${relation} ${limit}`;
}

/** The schemas that may stand at a path, with options and alternatives opened. */
function schemasAt(schema: z.ZodType, path: Path): z.ZodType[] {
  if (schema instanceof z.ZodOptional || schema instanceof z.ZodDefault)
    return schemasAt(schema.unwrap() as z.ZodType, path);
  if (schema instanceof z.ZodUnion) return schema.options.flatMap((option) => schemasAt(option as z.ZodType, path));
  if (path.length === 0) return [schema];
  const [key, ...rest] = path;
  if (schema instanceof z.ZodArray) return schemasAt(schema.element as z.ZodType, rest);
  if (schema instanceof z.ZodRecord) return schemasAt(schema.valueType as z.ZodType, rest);
  if (schema instanceof z.ZodObject && Object.hasOwn(schema.shape, key))
    return schemasAt(schema.shape[String(key)], rest);
  return [];
}

function keysAt(schema: z.ZodType, path: Path): string[] {
  const keys = schemasAt(schema, path).flatMap((option) =>
    option instanceof z.ZodObject ? Object.keys(option.shape) : [],
  );
  return [...new Set(keys)];
}
