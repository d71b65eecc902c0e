// What a release reads in its own sample project. Every later release must read the same there, and may read more.
import { unzipSync } from 'fflate';
import Papa from 'papaparse';

const rowsOf = (text: string) => Papa.parse(text, { header: true, skipEmptyLines: true }).data;
const byName = (a, b) => a.name.localeCompare(b.name);

/** The last rows of each table that a run exports. */
async function lastRows(file: File) {
  const entries = Object.entries(unzipSync(new Uint8Array(await file.arrayBuffer())));
  const tables = entries.filter(([name]) => name.endsWith('.csv'));
  return Object.fromEntries(tables.map(([name, bytes]) => [name, rowsOf(Buffer.from(bytes).toString()).slice(-3)]));
}

const each = async (records, read) => (await Promise.all(records.map(read))).sort(byName);

export async function wallReadings(api) {
  return {
    runs: await each(await api.runs.list(), async ({ id, wallName, verdict }) => ({
      name: wallName,
      verdict,
      tables: await lastRows(await api.runs.export({ id })),
    })),
    studies: await each(await api.studies.list(), async ({ id, name, status }) => ({
      name,
      status,
      variants: rowsOf(await (await api.studies.export({ id })).text()),
    })),
  };
}

export async function detailReadings(api) {
  const view = { x: [0, 1], y: [0, 1] };
  const map = { field: 'temperature', hours: 1e6, width: 200, height: 200, dark: false, isotherms: false, view };
  return {
    details: await each(await api.details.list(), async ({ id, name, junction }) => ({
      name,
      kind: junction?.recipe.kind ?? null,
      parameters: junction?.recipe.parameters ?? null,
      regions: (await api.details.get({ id })).draft.detail.regions.length,
    })),
    detailRuns: await each(await api.detailRuns.list(), async ({ id, detailName }) => {
      const { answer, steady } = (await api.detailResults.get({ id })).assessment;
      return {
        name: detailName,
        answer: answer.kind,
        psi: steady.couplings[0].psi,
        temperature: (await api.detailResults.picture({ id, ...map, marks: [], spot: [0.1, 0.1] })).value,
        tables: await lastRows(await api.detailRuns.export({ id })),
      };
    }),
  };
}
