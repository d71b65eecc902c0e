import { expect, test, vi } from 'vitest';
import { refusingLargeFiles } from '../../../src-renderer/host/size-guard.ts';

const file = (name: string, megabytes: number) =>
  Object.defineProperty(new File([], name), 'size', { value: megabytes * 2 ** 20 });

test('a file past the limit is refused by name before it is sent', async () => {
  const call = vi.fn();
  const send = (input: unknown) => refusingLargeFiles({ call }).call(['import'], input, { context: {} });
  await expect(send({ file: file('film.epw', 900) })).rejects.toThrow(/film.epw has 900 MB.*64 MB/);
  await expect(send({ files: [file('wall.json', 1), file('log.csv', 65)] })).rejects.toThrow('log.csv');
  await expect(send({ files: [{ file: file('years.csv', 65), columns: [] }] })).rejects.toThrow('years.csv');
  expect(call).not.toHaveBeenCalled();
  for (const input of [undefined, { file: file('year.epw', 64) }, { file: file('House.DEWLINE', 900) }])
    await send(input);
  expect(call).toHaveBeenCalledTimes(3);
});
