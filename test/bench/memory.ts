import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Case } from '../../solver/case/schema.ts';
import { wallTemplates } from '../../solver/case/templates.ts';
import { LIMITS } from '../../solver/core/limits.ts';
import { markdownTable } from '../validation/markdown.ts';
import { inScratch } from './baseline.ts';

const CLI = join(import.meta.dirname, '../../dist/cli.js');
const REPORT_MEMORY = 'data:text/javascript,process.on("exit",()=>console.log(process.resourceUsage().maxRSS))';

const template = (name: string) => wallTemplates().find(({ id }) => id === name)!.case;

/** The same wall with its thickest layers halved, until it has twelve. */
function inTwelveLayers(wall: Case): Case {
  const layers = [...wall.layers];
  while (layers.length < 12) {
    const thickness = Math.max(...layers.map((layer) => layer.thickness));
    const index = layers.findIndex((layer) => layer.thickness === thickness);
    const half = { ...layers[index], thickness: thickness / 2 };
    layers.splice(index, 1, half, half);
  }
  return { ...wall, layers };
}

/** Peak resident memory of `dewline assess --json` on the longest run that there is. */
function megabytesFor(wall: Case, flags: string[]) {
  return inScratch((cwd) => {
    const longest = { ...wall, untilSettled: undefined, durationHours: LIMITS.durationHours };
    writeFileSync(join(cwd, 'case.json'), JSON.stringify(longest));
    const command = ['--import', REPORT_MEMORY, CLI, 'assess', 'case.json', '--json', ...flags];
    const { status, stdout, stderr } = spawnSync(process.execPath, command, { cwd, encoding: 'utf8' });
    if (status !== 0) throw new Error(stderr);
    return Number(stdout.trim().split('\n').at(-1)) / 1024;
  });
}

export function benchMemory() {
  const [concrete, timber] = ['concrete-etics', 'timber-frame-ventilated'].map(template);
  const formula = { temperature: '9 - 10*cos(2*pi*t/8760) + 4*sin(2*pi*t/24)', rh: 0.8 };
  const runs: [name: string, wall: Case, ...flags: string[]][] = [
    ['Timber frame in 12 layers', inTwelveLayers(timber)],
    [
      'Concrete, `--until-repeat`, with the yearly sine indoors',
      { ...concrete, inside: { model: 'sine' } },
      '--until-repeat',
    ],
    ['Concrete, with EN 15026 indoors following a formula outdoors', { ...concrete, outside: formula }],
    ['Concrete, `--reserve`', concrete, '--reserve'],
  ];
  const rows = runs.map(([name, wall, ...flags]) => [name, megabytesFor(wall, flags).toFixed(0)]);
  return markdownTable(['200 years', 'Peak memory, MB'], rows);
}
