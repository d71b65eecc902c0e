import { dirname, join, relative, sep } from 'node:path';

const ROOT = join(import.meta.dirname, '..');

/** The folders of each tree, lowest first. A folder may import only those before it; a tree's own files import any. */
export const FOLDER_ORDER = {
  solver: [
    'core',
    'physics',
    'materials',
    'climate',
    'criteria',
    'case',
    'solution',
    'engine',
    'assess',
    'present',
    'variants',
    'study',
    'advice',
    'validation',
  ],
  'src-main': ['store', 'import', 'export', 'network', 'jobs', 'services', 'api', 'hosts'],
  'src-renderer': [
    'styles',
    'host',
    'ui',
    'state',
    'charts',
    'section',
    'materials',
    'climates',
    'results',
    'advice',
    'verdicts',
    'runs',
    'reports',
    'compare',
    'editor',
    'details',
    'studies',
    'methods',
    'validation',
    'help',
    'shell',
  ],
};

function locate(path) {
  const [tree, folder, ...rest] = relative(ROOT, path).split(sep);
  const order = FOLDER_ORDER[tree] ?? [];
  return { tree, folder, rank: rest.length === 0 ? order.length : order.indexOf(folder) };
}

/** An ESLint rule. Unlike `no-restricted-imports`, it also sees `import()`, as an expression and as a type. */
export const importOrder = {
  meta: {
    type: 'problem',
    messages: {
      upward: '{{tree}}/{{from}} may not import {{tree}}/{{to}}, which comes later in .config/import-order.js.',
      unlisted: 'Give {{tree}}/{{folder}} its place in .config/import-order.js.',
    },
  },
  create({ filename, report }) {
    const own = locate(filename);
    if (own.rank < 0) return { Program: (node) => report({ node, messageId: 'unlisted', data: own }) };
    const check = ({ source }) => {
      const specifier = source?.value ?? source?.quasis?.[0].value.cooked;
      if (!specifier?.startsWith('.')) return;
      const target = locate(join(dirname(filename), specifier));
      if (target.tree !== own.tree || target.rank <= own.rank) return;
      report({ node: source, messageId: 'upward', data: { tree: own.tree, from: own.folder, to: target.folder } });
    };
    return {
      ImportDeclaration: check,
      ImportExpression: check,
      ExportAllDeclaration: check,
      ExportNamedDeclaration: check,
      TSImportType: check,
    };
  },
};
