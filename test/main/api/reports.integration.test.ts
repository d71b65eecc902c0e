import { expect, test } from 'vitest';
import { openTestWall, slowCase, smallCase } from '../../support/app.ts';
import { LOGO } from '../export/report/logo.ts';
import { optionsFor, pdfPages, textOf } from '../export/report/read-back.ts';

const options = optionsFor('csv');

test('a report waits for the run’s error estimate', async () => {
  const { api, wallId } = openTestWall();
  const { id } = await api.runs.wait(await api.runs.start({ wallId }));
  const file = await api.reports.create({ ids: [id], options });
  expect(file.name).toBe('Small wall.csv');
  expect(await textOf(new Uint8Array(await file.arrayBuffer()), 'csv')).toContain('The numerical error is about');
});

test('neither a preview nor an unfinished run goes into a report', async () => {
  const { api, wallId } = openTestWall(slowCase());
  const preview = await api.previews.run({ draft: { case: smallCase(), files: {} } });
  if (preview.kind !== 'finished') throw new Error(preview.kind);
  await expect(api.reports.create({ ids: [preview.id], options })).rejects.toThrow('A preview cannot go into a report');
  const { id } = await api.runs.start({ wallId });
  await expect(api.reports.create({ ids: [id], options })).rejects.toThrow('its status is running');
  await api.runs.cancel({ id });
  await expect(api.reports.create({ ids: [id], options })).rejects.toThrow('its status is cancelled');
});

test('the author follows to another project, but the client, the logo and the comments do not', async () => {
  const { api, projectId } = openTestWall();
  const project = { name: 'Test project', details: { author: 'Me', client: 'Town' }, logo: LOGO };
  const chosen = optionsFor('docx', { paper: 'letter', project, comments: 'Fine.' });
  await api.reports.remember({ projectId, topic: 'wall', options: chosen });
  const kept = { format: 'docx', paper: 'letter' };
  expect(await api.reports.options({ projectId, topic: 'wall' })).toEqual({ ...kept, project, comments: 'Fine.' });
  const other = await api.projects.create({ name: 'Other' });
  expect(await api.reports.options({ projectId: other.id, topic: 'roof' })).toEqual({
    ...kept,
    project: { name: 'Other', details: { author: 'Me' }, logo: null },
    comments: '',
  });
});

test('the recommendation stays with its wall, also after a caller that knows of none', async () => {
  const { api, projectId } = openTestWall();
  const place = { projectId, topic: 'wall' };
  const choices = { length: 'short', omit: ['charts'] } satisfies Partial<typeof options>;
  await api.reports.remember({ ...place, options: { ...options, ...choices, recommendation: 'Build it.' } });
  expect(await api.reports.options(place)).toMatchObject({ ...choices, recommendation: 'Build it.' });
  expect(await api.reports.options({ projectId, topic: 'roof' })).toMatchObject({
    ...choices,
    recommendation: undefined,
  });
  await api.reports.remember({ ...place, options });
  expect((await api.reports.options(place)).recommendation).toBe('Build it.');
});

test('the preview has the pages of the PDF, and its warnings', async () => {
  const { api, wallId } = openTestWall();
  const { id } = await api.runs.wait(await api.runs.start({ wallId }));
  const request = { ids: [id], options: optionsFor('pdf', { length: 'short', recommendation: '<b>\u{3FFF0}</b>' }) };
  const { pages, sections, warnings } = await api.reports.preview(request);
  const file = await api.reports.create(request);
  expect(pages).toHaveLength((await pdfPages(new Uint8Array(await file.arrayBuffer()))).length);
  expect(pages[0]).toContain('&#60;b&#62;');
  expect(sections).toContain('charts');
  expect(sections).not.toContain('sources');
  expect(warnings).toEqual([expect.stringContaining('No font on this computer')]);
});
