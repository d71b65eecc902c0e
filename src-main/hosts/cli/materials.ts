import type { Command } from 'commander';
import { basename } from 'node:path';
import { LIMITS } from '../../../solver/core/limits.ts';
import { printJson, printText, say, withApp } from './options.ts';

async function list({ json }: { json?: boolean }, command: Command): Promise<void> {
  const { MaterialStore } = await import('../../store/materials.ts');
  const materials = await withApp(command, async (app) => (await MaterialStore.open(app.db)).listInFull());
  if (json) {
    printJson(
      materials.map(({ name, material, builtin, thickness }) => {
        return { name, source: material.source ?? 'Entered by the user', material, builtin, thickness };
      }),
    );
    return;
  }
  for (const { name, category, builtin } of materials) {
    printText(`${builtin ? 'built-in' : 'own     '}  ${category.padEnd(18)}  ${name}\n`);
  }
}

async function importFile(path: string, { json }: { json?: boolean }, command: Command): Promise<void> {
  const { importMaterials } = await import('../../import/materials/add.ts');
  const { readFileWithin } = await import('../../import/read-file.ts');
  const bytes = readFileWithin(path, LIMITS.caseFileBytes);
  const report = await withApp(command, (app) => importMaterials(app.store, bytes, basename(path)));
  for (const { name, added, warnings } of report.materials) {
    say(`${added ? 'Added' : 'Already in the library:'} ${name}`);
    if (added) for (const warning of warnings) say(`  warning: ${warning}`);
  }
  for (const wall of report.project?.walls ?? [])
    say(`Added the wall ${wall.name} to the project ${report.project?.name}`);
  for (const warning of report.warnings) say(`warning: ${warning}`);
  if (json) printJson(report);
}

export function registerMaterials(program: Command): void {
  const materials = program.command('materials').description('the material library');
  materials
    .command('list')
    .description('list the built-in materials and your own')
    .option('--json', 'print each with its source and curves, ready for a case file')
    .action(list);
  materials
    .command('import')
    .description('add materials to the library, and a model’s constructions to a new project')
    .argument('<file>', 'DELPHIN .m6, EnergyPlus .idf or .epJSON, gbXML, THERM or WUFI .xml, .csv, .xlsx or .json')
    .option('--json', 'print what was added, with the warnings')
    .action(importFile);
}
