import { regionsAsWall } from '../../solver/assess/detail/stand-ins.ts';
import { InputError } from '../../solver/core/input-error.ts';
import { makeEntry } from '../../solver/materials/entry.ts';
import { ClimateStore } from './climates.ts';
import { withOwnDetailFiles } from './detail-records.ts';
import { withOwnFilesOnly } from './drafts.ts';
import { MaterialStore } from './materials.ts';
import type { WallDraft } from './records.ts';
import type { Store } from './store.ts';

function addMaterials(library: MaterialStore, { materials, layers }: WallDraft['case']): void {
  for (const [name, material] of Object.entries(materials)) {
    const layer = layers.find((each) => each.material === name);
    if (!layer && !layers.some(({ studs }) => studs?.material === name)) continue;
    try {
      library.add(makeEntry(name, { ...material, thickness: layer?.thickness, asGiven: true }));
    } catch (error) {
      // What the library would refuse, such as a material with no thermal values, still serves its wall.
      if (!(error instanceof InputError)) throw error;
    }
  }
}

/** Adds the weather and the materials of a project's walls and details to the libraries, where these lack them. */
export async function fillLibraries(store: Store, projectId: string): Promise<void> {
  const [materials, climates] = [await MaterialStore.open(store.db), new ClimateStore(store.db, store)];
  const add = ({ case: wall, files }: WallDraft): void => {
    addMaterials(materials, wall);
    for (const [fileName, attachmentId] of Object.entries(files)) {
      const attachment = store.attachments.get(attachmentId);
      if (attachment.kind === 'weather') climates.add(attachment, fileName);
    }
  };
  store.transaction(() => {
    for (const { id } of store.walls.list(projectId)) add(withOwnFilesOnly(store.walls.get(id).draft));
    // A junction takes its weather and its layers from its walls.
    for (const { id } of store.details.list(projectId).filter(({ junction }) => !junction)) {
      const { detail, files } = withOwnDetailFiles(store.details.get(id).draft);
      add({ case: regionsAsWall(detail), files });
    }
  });
}
