import { expect, test } from 'vitest';
import { openTestApp } from '../../support/app.ts';
import { mockPower } from '../../support/mock-power.ts';

const request = { site: { name: 'Enschede', latitude: 52.22, longitude: 6.9 }, years: { first: 2015, last: 2016 } };

test('finding a site and planning a download send nothing', async () => {
  const mock = await mockPower();
  const { api } = openTestApp();
  const [site] = await api.downloads.sites({ query: 'Enschede' });
  expect(await api.downloads.plan({ ...request, site })).toEqual({ host: new URL(mock.origin).host, kept: [] });
  expect(mock.asked).toEqual([]);
});

test.each(['cancelling', 'closing'])('%s ends a request, and its finished years outlast a restart', async (how) => {
  const mock = await mockPower({ instead: ({ year }) => year === 2016 });
  const first = openTestApp();
  const user = new AbortController();
  const updates: unknown[] = [];
  const listening = (async () => {
    for await (const update of await first.api.downloads.start(request, { signal: user.signal })) updates.push(update);
  })();
  const ended = expect(listening).rejects.toMatchObject({ name: 'AbortError' });
  await expect.poll(() => mock.asked.at(-1)?.year).toBe(2016);
  if (how === 'cancelling') user.abort();
  else await first.app.close();
  await ended;
  expect(updates).toEqual([2015, 2016].map((year, done) => ({ kind: 'progress', year, share: done / 2 })));
  await first.app.close();

  mock.behaviour = {};
  const { api } = openTestApp({ dataDir: first.app.dataDir });
  expect((await api.downloads.plan(request)).kept).toEqual([2015]);
  for await (const update of await api.downloads.start(request)) updates.push(update);
  expect(updates.at(-1)).toMatchObject({ kind: 'done', summary: { hours: 17_520 } });
  expect((await api.climates.list())[0]).toMatchObject({ group: 'Downloaded', hasRain: true, generated: false });
  expect(mock.hourlyYears()).toEqual([2015, 2016]);
});
