import { isDeepStrictEqual } from 'node:util';
import type { MaterialEntry } from '../../../solver/materials/entry.ts';
import type { App } from '../../app.ts';
import { MaterialStore, type LibraryMaterial } from '../../store/materials.ts';
import { readMaterialFile } from './read.ts';

export interface ImportReport {
  fileName: string;
  materials: {
    id: string;
    name: string;
    /** False if the library had just this material already. */
    added: boolean;
    warnings: string[];
  }[];
  /** The new project that holds the file's constructions. */
  project?: { id: string; name: string; walls: { id: string; name: string }[] };
  warnings: string[];
}

/** Nothing is overwritten: a different material with a name in use gets a number. */
function addEntry(store: MaterialStore, entry: MaterialEntry): { saved: LibraryMaterial; added: boolean } {
  const asStored: unknown = JSON.parse(JSON.stringify(entry.material));
  for (let count = 1; ; count++) {
    const name = count === 1 ? entry.name : `${entry.name} (${count})`;
    const namesakes = store.named(name);
    if (namesakes.length === 0) return { saved: store.save({ ...entry, name }), added: true };
    const twin = namesakes.find(({ material }) => isDeepStrictEqual(material, asStored));
    if (twin) return { saved: twin, added: false };
  }
}

/** Adds a file's materials to the library, and its constructions to a new project: all of it or nothing. */
export async function importMaterials(app: App, bytes: Uint8Array, fileName: string): Promise<ImportReport> {
  const { materials, walls, warnings } = await readMaterialFile(bytes, fileName);
  const store = await MaterialStore.open(app.db);
  return app.store.transaction(() => {
    const report: ImportReport = { fileName, materials: [], warnings };
    for (const material of materials) {
      const { saved, added } = addEntry(store, material.entry);
      report.materials.push({ id: saved.id, name: saved.name, added, warnings: material.warnings });
    }
    if (walls.length > 0) {
      const { id, name } = app.store.projects.create({ name: fileName });
      const created = walls.map((wall) => app.store.walls.create(id, { case: wall, files: {} }));
      report.project = { id, name, walls: created.map((wall) => ({ id: wall.id, name: wall.name })) };
    }
    return report;
  });
}
