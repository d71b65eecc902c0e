import { describe, expect, test } from 'vitest';
import type { WallDraft } from '../../../src-main/store/records.ts';
import { fakeApplication, pass } from './fake-application.ts';

const thicknesses = (draft?: WallDraft) => draft?.case.layers.map(({ thickness }) => thickness);

async function twoWindows(hearsEvents: boolean) {
  const app = fakeApplication();
  const [a, b] = [await app.openWindow({ hearsEvents }), await app.openWindow({ hearsEvents })];
  const stored = (id = app.wallId) => thicknesses(app.store.walls.get(id).draft);
  return { ...app, a, b, stored };
}

describe('the route', () => {
  test('refuses a stale revision and leaves the wall alone, but takes a save without one', async () => {
    const { api, wallId: id } = fakeApplication();
    const { draft, revision } = await api.walls.get({ id });
    await api.walls.rename({ id, name: 'Newer' });
    await expect(api.walls.save({ id, draft, revision })).rejects.toMatchObject({ code: 'CONFLICT' });
    expect(await api.walls.get({ id })).toMatchObject({ name: 'Newer', revision: revision + 1 });
    expect(await api.walls.save({ id, draft })).toMatchObject({ name: 'Wall', revision: revision + 2 });
  });

  test('writes nothing into a deleted wall', async () => {
    const { api, wallId: id } = fakeApplication();
    const { draft } = await api.walls.get({ id });
    await api.walls.remove({ id });
    await expect(api.walls.save({ id, draft: { ...draft, case: { ...draft.case, name: 'Late' } } })).rejects.toThrow();
    expect((await api.walls.restore({ id })).name).toBe('Wall');
  });
});

describe.each([
  ['that hear of each other', true],
  ['of two processes', false],
])('two windows %s', (_, hearsEvents) => {
  test('keep the edits of different layers', async () => {
    const { a, b, stored } = await twoWindows(hearsEvents);
    await a.resize(0, 0.24);
    await b.resize(1, 0.08);
    await a.followEvent({ kind: 'data-changed' });
    for (const shown of [stored(), thicknesses(a.editor.draft), thicknesses(b.editor.draft)])
      expect(shown).toEqual([0.24, 0.08]);
    expect([b.saving.holdsEdits, b.saving.conflicts, b.messages()]).toEqual([false, [], []]);
  });

  test('keep a new name through the other’s edit and undo', async () => {
    const { a, b, store, wallId } = await twoWindows(hearsEvents);
    await a.renameWall(wallId, 'North wall');
    await pass();
    await b.resize(1, 0.08);
    b.editor.travel('undo');
    await pass();
    expect([store.walls.get(wallId).name, b.editor.draft?.case.name]).toEqual(['North wall', 'North wall']);
  });

  test('undo and redo only their own edits', async () => {
    const { a, b, stored } = await twoWindows(hearsEvents);
    await a.resize(0, 0.24);
    await b.resize(1, 0.08);
    a.editor.travel('undo');
    await pass();
    expect(stored()).toEqual([0.1, 0.08]);
    await b.resize(1, 0.09);
    a.editor.travel('redo');
    await pass();
    expect(stored()).toEqual([0.24, 0.09]);
  });

  test('keep both versions when they set one thickness at once', async () => {
    const { a, b, stored, store, wallId } = await twoWindows(hearsEvents);
    await Promise.all([a.resize(0, 0.24), b.resize(0, 0.3)]);
    const [, variant] = store.walls.list();
    expect(variant).toMatchObject({ name: 'Wall (variant)', variantOf: wallId });
    expect(b.saving.conflicts).toMatchObject([
      { kind: 'clash', original: { id: wallId }, variant: { id: variant.id } },
    ]);
    await b.resize(1, 0.08);
    expect([stored(), stored(variant.id)]).toEqual([
      [0.24, 0.05],
      [0.3, 0.08],
    ]);
  });
});

test('a window follows another’s edits, and its selection stays on its layer', async () => {
  const { a, b } = await twoWindows(true);
  b.editor.select(1);
  a.layerCommands.addMembrane();
  await pass();
  expect([b.editor.draft, b.editor.layer, b.editor.undoLabel]).toEqual([a.editor.draft, 2, undefined]);
});

test.each([0.3, 0.2])('undo leaves a value that another window has set since (%s), and says so', async (theirs) => {
  const { a, b, stored } = await twoWindows(true);
  await a.resize(0, 0.2);
  await a.resize(0, 0.24);
  await b.resize(0, theirs);
  a.editor.travel('undo');
  a.editor.travel('undo');
  await pass();
  expect(stored()).toEqual([theirs, 0.05]);
  expect(a.messages()).toEqual([expect.stringMatching(/^Cannot undo “Change thickness of layer 1”: another window/)]);
});

test('one step of undo never spans another window’s edit', async () => {
  const { a, b, stored } = await twoWindows(true);
  await a.resize(0, 0.2);
  await b.resize(1, 0.08);
  a.layerCommands.resize(0, 0.24);
  a.editor.travel('undo');
  a.editor.travel('undo');
  await pass();
  expect(stored()).toEqual([0.1, 0.08]);
});

test('an edit made while a save is being merged is kept too', async () => {
  const { a, b, stored } = await twoWindows(false);
  await a.resize(0, 0.24);
  b.layerCommands.resize(1, 0.08);
  b.layerCommands.resize(1, 0.085);
  await b.saving.flush();
  expect(stored()).toEqual([0.24, 0.085]);
});

describe('a wall deleted elsewhere', () => {
  test.each(['wall', 'project'])('with its %s: other walls are saved, and its edit can be rescued', async (what) => {
    const { b, store, wallId, projectId, stored } = await twoWindows(false);
    const other = store.walls.create(store.projects.create({ name: 'Other' }).id, store.walls.get(wallId).draft).id;
    if (what === 'wall') store.walls.remove(wallId);
    else store.projects.remove(projectId);
    await b.resize(0, 0.3);
    expect([b.editor.wallId, b.saving.failure, b.saving.holdsEdits]).toEqual([other, undefined, true]);
    await b.resize(1, 0.08);
    await b.saving.flush();

    const [conflict] = b.saving.conflicts;
    if (conflict.kind === 'deleted') await b.rescueWall(conflict);
    expect([stored(other), stored(b.editor.wallId)]).toEqual([
      [0.1, 0.08],
      [0.3, 0.05],
    ]);
    expect(b.saving.holdsEdits).toBe(false);
  });

  test('closes, and only the window that did not delete it is told so', async () => {
    const { a, b, store, wallId } = await twoWindows(true);
    await a.deleteWall(store.walls.get(wallId));
    await pass();
    expect([a.messages(), b.messages()]).toEqual([['Deleted “Wall”.'], ['“Wall” was deleted outside this window.']]);
    expect([b.editor.draft, b.live.state.kind]).toEqual([undefined, 'no-wall']);
  });
});

describe('a save that fails', () => {
  test('is reported, outlasts a look at another wall, and is tried again', async () => {
    const { a, stored, storeWall, wallId } = await twoWindows(true);
    a.save.mockRejectedValueOnce(new Error('The disk is full.')).mockRejectedValueOnce(new Error('The disk is full.'));
    await a.resize(0, 0.24);
    await expect(a.saving.flush()).rejects.toThrow('The last change is not saved. The disk is full.');
    await a.openWall(storeWall('Other'));
    await a.openWall(wallId);
    expect([thicknesses(a.editor.draft), stored()]).toEqual([
      [0.24, 0.05],
      [0.1, 0.05],
    ]);
    await pass(3000);
    expect([stored(), a.saving.failure, a.saving.busy]).toEqual([[0.24, 0.05], undefined, false]);
  });

  test('only in its answer does not clash with the next', async () => {
    const { a, api, stored } = await twoWindows(false);
    a.save.mockImplementationOnce((input) => api.walls.save(input).then(() => Promise.reject(new Error('Lost.'))));
    await a.resize(0, 0.24);
    await a.resize(0, 0.3);
    expect([stored(), a.saving.conflicts]).toEqual([[0.3, 0.05], []]);
  });
});
