// Usage: npm run validate. Solves every benchmark and measured wall, and writes docs/validation.md with its plots.
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { format, resolveConfig } from 'prettier';
import type { ChartSpec } from '../../solver/core/chart-spec.ts';
import { ENGINE_VERSION } from '../../solver/engine/version.ts';
import { hasShared, SHARED } from '../support/shared.ts';
import { benchmarkSections } from './page-benchmarks.ts';
import { casebookSection } from './page-casebook.ts';
import { measuredSection } from './page-measured.ts';
import { paperSection } from './page-paper.ts';
import { pictureOf } from './picture.ts';

const DOCS = join(import.meta.dirname, '../../docs');

if (!hasShared) {
  console.error(`The page needs the reference data in ${SHARED}. The app's Validation screen runs without it.`);
  process.exit(2);
}

/** Saves the charts, and gives the Markdown that shows them. */
function figure(name: string, description: string, charts: ChartSpec[]) {
  mkdirSync(join(DOCS, 'images'), { recursive: true });
  writeFileSync(join(DOCS, 'images', `validation-${name}.png`), pictureOf(charts));
  return `![${description}](images/validation-${name}.png)`;
}
export type Figure = typeof figure;

const benchmarks = await benchmarkSections(figure);
const measured = measuredSection(figure);
const casebook = casebookSection();
const page = `# Validation

Dewline's engine ${ENGINE_VERSION} against published benchmarks, converged references, eight measured walls and
constructions whose outcome is known.
\`npm run validate\` solves them all and writes this page with its plots. It needs the reference data, which it looks for
in a \`shared\` folder beside the checkout. The app's **Validation** screen reruns the benchmarks marked _shipped_ without it.

${benchmarks.overview}

A share of up to 100 % passes. For a band it is the distance from the middle over half the width. For a reference it is
the root mean square of the difference over time, at the worst place, over the limit. Passing shows that the equations
are solved well. It does not prove compliance with a standard.

${measured.headline}

${casebook.headline}

${benchmarks.details}

${measured.details}

${casebook.details}

${await paperSection(figure)}
`;
const path = join(DOCS, 'validation.md');
writeFileSync(path, await format(page, { ...(await resolveConfig(path)), filepath: path }));
console.log(benchmarks.overview);
if (benchmarks.failed) process.exitCode = 1;
