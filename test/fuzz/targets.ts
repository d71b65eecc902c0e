import fc from 'fast-check';
import { unzipSync, zipSync } from 'fflate';
import assert from 'node:assert';
import { assessRun } from '../../solver/assess/assess.ts';
import type { RunInput } from '../../solver/case/input.ts';
import { parseCase } from '../../solver/case/parse.ts';
import { InputError } from '../../solver/core/input-error.ts';
import type { RunSettings } from '../../solver/engine/run-settings.ts';
import { runCase } from '../../solver/engine/run.ts';
import { checkStudy } from '../../solver/study/check.ts';
import { planOf } from '../../solver/study/plan.ts';
import { parseStudy } from '../../solver/study/schema.ts';
import { variantCase } from '../../solver/study/variant.ts';
import { chunksOf } from '../../src-main/export/atomic-write.ts';
import { projectArchive } from '../../src-main/export/project-archive.ts';
import { resultFiles } from '../../src-main/export/results.ts';
import { readCase } from '../../src-main/import/case-file.ts';
import { readMaterialFile } from '../../src-main/import/materials/read.ts';
import { importProject } from '../../src-main/import/project-archive.ts';
import { readTable } from '../../src-main/import/table.ts';
import { importWeather } from '../../src-main/import/weather/read.ts';
import { solve } from '../../src-main/jobs/solve.ts';
import type { App } from '../../src-main/services/app.ts';
import { contentHash, pack, unpack } from '../../src-main/store/packing.ts';
import { packSolution } from '../../src-main/store/solution-packing.ts';
import { SAMPLES as MATERIAL_FILES } from '../main/import/materials/samples.ts';
import { SAMPLES as WEATHER_FILES } from '../main/import/weather/samples.ts';
import { workbook } from '../support/past-limits.ts';
import { smallCase } from '../support/small-case.ts';
import { CASES } from './cases.ts';
import { changedBytes, changedTexts, changedTrees, changedXml } from './mutations.ts';

/** A changed case may be valid and very long: it is cut short by its duration, and then by its reports of progress. */
const LONGEST_HOURS = 100;
const REPORTS_PER_CHECK = 100;
/** A run that gains less of its duration between two checks would take hours, and should have stalled. */
const LEAST_GAIN = 1e-4;

export type Ending = 'accepted' | 'refused' | 'stalled' | 'cancelled';

/** A changed input, and the work that must end well on it. */
export interface Trial {
  input: unknown;
  attempt: () => Promise<Ending>;
}

function trials<Input>(inputs: fc.Arbitrary<Input>, work: (input: Input) => Ending | Promise<Ending>) {
  return inputs.map((input): Trial => {
    const attempt = async () => {
      try {
        return await work(input);
      } catch (error) {
        if (error instanceof InputError) return 'refused';
        throw error;
      } finally {
        assert.deepEqual(Object.keys(Object.prototype), []);
      }
    };
    return { input, attempt };
  });
}

function textsOf(run: Parameters<typeof resultFiles>[0]) {
  return resultFiles(run).map(({ content }) =>
    Array.from(chunksOf(content), (chunk) => Buffer.from(chunk).toString()).join(''),
  );
}

function simulate(input: RunInput, settings: RunSettings = { accuracy: 'draft' }): Ending {
  input.case.durationHours = Math.min(input.case.durationHours, LONGEST_HOURS);
  const shares: number[] = [];
  const onProgress = (share: number) => (shares.push(share) > 2 * REPORTS_PER_CHECK ? 'cancel' : undefined);
  const outcome = runCase(input, settings, { hourly: true, onProgress });
  if (outcome.kind === 'cancelled')
    assert(shares[2 * REPORTS_PER_CHECK] - shares[REPORTS_PER_CHECK] > LEAST_GAIN, 'The run crawls');
  if (outcome.kind === 'stalled') assert.match(outcome.message, /at [\d.e-]+ h,? in layer \d/);
  if (outcome.kind !== 'finished') return outcome.kind;
  // Warnings quote the input.
  for (const text of textsOf({ input, ...outcome, summary: { ...outcome.summary, warnings: [] } }))
    assert.doesNotMatch(text, /NaN|Infinity|null/, 'A result is no number');
  const sentences = assessRun(input, outcome.solution).verdicts.map(({ sentence }) => sentence);
  assert.doesNotMatch(sentences.join(' '), /NaN/, 'A verdict is no number');
  return 'accepted';
}

const simulateJson = (json: unknown, settings?: RunSettings) =>
  simulate({ case: parseCase(JSON.parse(JSON.stringify(json))), attachments: new Map() }, settings);

async function simulateTable(bytes: Uint8Array) {
  const inside = { temperature: { file: 'table', column: 'T' }, rh: 0.5 };
  return simulate({ case: smallCase({ inside }), attachments: new Map([['table', await readTable(bytes, 'table')]]) });
}

async function simulateWeather(text: string, name: string) {
  const wall = smallCase({ durationHours: 4, outside: { weather: name }, inside: { model: 'en15026-normal' } });
  // A CCD file holds one quantity.
  const texts = name.endsWith('.ccd')
    ? [text, WEATHER_FILES['a.ccd'].replace('TEMPER C', 'RELHUM %').replaceAll('-', '')]
    : [text];
  const { weather, problem } = await importWeather(texts.map((content) => ({ name, bytes: Buffer.from(content) })));
  if (problem) throw problem;
  return simulate({ case: wall, attachments: new Map([[name, weather]]) });
}

async function simulateMaterial(text: string, name: string) {
  const [{ entry }] = (await readMaterialFile(Buffer.from(text), name)).materials;
  const layers = [{ material: 'a', thickness: entry.thickness }];
  return simulateJson(smallCase({ durationHours: 4, materials: { a: entry.material }, layers }));
}

function simulateVariant(json: unknown) {
  const study = parseStudy(JSON.parse(JSON.stringify(json)));
  checkStudy(CASES.signals, study);
  return simulateJson(variantCase(CASES.signals, study.vary, planOf(study).valuesAt(0)));
}

/** Archives with one part changed and its hash made good, so that the change gets past the first check. */
function changedArchives(whole: Uint8Array) {
  const entries = unzipSync(whole);
  const manifest = Buffer.from(entries['project.json']).toString();
  return fc.oneof(
    changedBytes(whole),
    ...Object.entries(entries).map(([name, bytes]) => {
      const packed = bytes[0] !== '{'.charCodeAt(0);
      return changedTrees(packed ? unpack(bytes) : JSON.parse(Buffer.from(bytes).toString())).map((tree) => {
        const part = packed ? pack(tree) : Buffer.from(JSON.stringify(tree));
        if (name === 'project.json') return zipSync({ ...entries, [name]: part }, { level: 0 });
        const renamed = `data/${contentHash(part)}`;
        const pointed = Buffer.from(manifest.replaceAll(name.slice('data/'.length), contentHash(part)));
        return zipSync({ ...entries, [renamed]: part, 'project.json': pointed }, { level: 0 });
      });
    }),
  );
}

function projectTrials(app: App) {
  const { store, results } = app;
  const draft = { case: smallCase({ durationHours: 2 }), files: {} };
  const output = solve({ input: store.attachments.inputOf(draft), settings: {} }, { onProgress: () => undefined });
  assert(output.kind === 'finished');
  const projectId = store.projects.create({ name: 'Sample' }).id;
  const wallId = store.walls.create(projectId, draft).id;
  // One run is stored exactly and one rounded.
  for (const solution of [output.solution, packSolution(output.solution, 0)])
    store.runs.finish(store.runs.begin({ draft, settings: {}, projectId, wallId }).id, { ...output, solution });
  return trials(changedArchives(Buffer.concat([...projectArchive(app.store, projectId)])), async (bytes) => {
    const project = await importProject(app.store, bytes, 'p.dewline');
    for (const { id } of store.runs.list({ projectId: project.id, status: 'finished' })) textsOf(results.get(id));
    return 'accepted';
  });
}

const TABLE = 'time_h;T\n0;1,5\n12;-7\n48;10\n';
const SHEET = ['time_h T', '0 1.5', '48 10']
  .map((line, row) => {
    const cell = (text: string, column: number) =>
      `<c r="${'AB'[column]}${row + 1}"${row === 0 ? ' t="str"' : ''}><v>${text}</v></c>`;
    return `<row r="${row + 1}">${line.split(' ').map(cell).join('')}</row>`;
  })
  .join('');
const STUDY = {
  samples: 4,
  seed: 3,
  vary: [
    { path: 'layers.1.thickness', uniform: [0.02, 0.1] },
    { path: 'materials.stone.conductivity', normal: [1, 0.1], scale: true },
    { path: 'layers.0.material', values: ['stone', 'wool'] },
  ],
};
const METHODS: Record<string, RunSettings['method']> = {
  tau: { name: 'tau', modes: 6 },
  'crank-nicolson': { name: 'crank-nicolson', cells: 12, stepHours: 0.5 },
};

const each = <Item>(
  kind: string,
  items: Record<string, Item>,
  make: (item: Item, name: string) => fc.Arbitrary<Trial>,
) => Object.entries(items).map(([name, item]) => [`${kind} ${name}`, () => make(item, name)]);

/** For each kind of input: changed samples, which are read and, if they pass, simulated. `app` has an empty database. */
export const TARGETS: Record<string, (app: () => App) => fc.Arbitrary<Trial>> = {
  ...Object.fromEntries([
    ...each('case', CASES, (wall) => trials(changedTrees(wall), simulateJson)),
    ...each('method', METHODS, (method) =>
      trials(changedTrees(CASES.isothermal), (json) => simulateJson(json, { method })),
    ),
    ...each('weather', WEATHER_FILES, (sample, name) =>
      trials(changedTexts(sample), (text) => simulateWeather(text, name)),
    ),
    ...each('material', MATERIAL_FILES, (sample, name) =>
      trials(name.endsWith('.xml') ? changedXml(sample) : changedTexts(sample), (text) => simulateMaterial(text, name)),
    ),
  ]),
  'case text': () =>
    trials(changedTexts(JSON.stringify(smallCase())), async (text) =>
      simulateJson(await readCase(Buffer.from(text), 'case.json')),
    ),
  table: () => trials(changedTexts(TABLE), (text) => simulateTable(Buffer.from(text))),
  workbook: () =>
    trials(
      fc.oneof(
        changedBytes(workbook(SHEET)),
        changedTexts(SHEET).map((rows) => workbook(rows)),
      ),
      simulateTable,
    ),
  study: () => trials(changedTrees(STUDY), simulateVariant),
  project: (app) => projectTrials(app()),
};
