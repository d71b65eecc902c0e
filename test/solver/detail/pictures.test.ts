import { expect, test } from 'vitest';
import { previewDetail } from '../../../solver/assess/detail/steady-figures.ts';
import { message } from '../../../solver/core/input-error.ts';
import { detailVerdictCharts, pointCharts } from '../../../solver/present/detail/charts.ts';
import { contourAt, patchesOf } from '../../../solver/present/detail/contours.ts';
import { detailDifferences } from '../../../solver/present/detail/differences.ts';
import { detailDrawing } from '../../../solver/present/detail/drawing.ts';
import { pixelOf, spotAt } from '../../../solver/present/detail/frame.ts';
import { detailMap, levelsOf } from '../../../solver/present/detail/map.ts';
import { psiSheet } from '../../../solver/present/detail/steady-sheet.ts';
import { messageOnScreen } from '../../../solver/present/input-messages.ts';
import { solveAndJudgeDetail, type JudgedDetail } from '../../../solver/variants/solve-detail.ts';
import { inputOf, moistSlab, slab } from './details.ts';
import { corner } from './junction-details.ts';

const SIZE = { width: 500, height: 400 };
const textsIn = ({ shapes }) =>
  shapes.flatMap((shape) => (shape.kind === 'group' ? textsIn(shape) : (shape.text ?? [])));

test('an isotherm through a slab lies where the straight profile has its temperature', () => {
  const { fields } = previewDetail(inputOf(slab()));
  const { frame } = detailMap(fields, 0, 'temperature', SIZE);
  const { segments } = contourAt(patchesOf(fields, 0, 'temperature', frame), 10);
  const spots = segments.flat().map((pixel) => spotAt(frame, pixel));
  for (const [x] of spots) expect(x).toBeCloseTo((0.04 + 0.2 + 0.125) / 2 - 0.04, 5);
  expect([Math.min(...spots.map(([, y]) => y)), Math.max(...spots.map(([, y]) => y))]).toEqual([
    expect.closeTo(0),
    expect.closeTo(1),
  ]);
});

test('a map has round levels and labelled isotherms in either system', () => {
  const { fields } = previewDetail(inputOf(corner()));
  expect(textsIn(detailMap(fields, 0, 'temperature', SIZE))).toEqual(expect.arrayContaining(['°C', 'mm', '8°']));
  expect(textsIn(detailMap(fields, 0, 'temperature', { ...SIZE, units: 'ip' }))).toEqual(
    expect.arrayContaining(['°F', 'in', '40°']),
  );
  expect(levelsOf('water', { from: 0.3, to: 190 })).toEqual([0, 0.5, 1, 2, 5, 10, 20, 50, 100, 200]);
});

test('a drawing numbers its regions and names its sides, with y upwards, and may be empty', () => {
  const picture = detailDrawing(inputOf(corner()).detail, SIZE);
  expect(textsIn(picture)).toEqual(expect.arrayContaining(['1', '2', 'outside', 'inside']));
  expect(pixelOf(picture.frame, [0, 1])[1]).toBeLessThan(pixelOf(picture.frame, [0, 0])[1]);
  expect(JSON.stringify(detailDrawing({ materials: {}, regions: [], sides: {}, edges: [] }, SIZE))).not.toMatch(
    /NaN|null/,
  );
});

test('the calculation of ψ adds up line by line', () => {
  const [{ lines }] = psiSheet(previewDetail(inputOf(corner(1e7, 1e7))).figures).tables;
  expect(lines.map(({ cells }) => cells[2])).toEqual([
    expect.stringMatching(/^10\.5[56]/),
    '1.200',
    '−6.000',
    '1.200',
    '−6.000',
    expect.stringMatching(/^−1\.44/),
  ]);
});

test('every verdict that applies has a chart, which reaches its value', () => {
  const input = inputOf(moistSlab());
  const run = { ...(solveAndJudgeDetail(input) as JudgedDetail), input };
  const chartsOf = (id) =>
    detailVerdictCharts(
      run,
      run.assessment.verdicts.find((verdict) => verdict.id === id)!,
    );
  for (const { id, status } of run.assessment.verdicts)
    expect(chartsOf(id).length > 0, id).toBe(status !== 'not-applicable' && id !== 'u-value');
  const { value } = run.assessment.verdicts.find(({ id }) => id === 'surface-condensation')!;
  expect(Math.min(...chartsOf('surface-condensation')[0].series[0].y)).toBeCloseTo(value!, 3);
  expect(pointCharts(run, [0.1, 0.5])[0]).toMatchObject({ note: expect.stringContaining('brick (region 1)') });
});

test('keys of a detail have words in messages and comparisons', () => {
  const words = message`${['regions', 1, 'x']}, ${['sides', 'west', 'heatTransfer']}, ${['edges', 0]}, ${['output', 'points', 2]}`;
  expect(messageOnScreen(words, 'si')).toBe('Region 2 › x, Side “west” › heat transfer, Edge 1, Output point 3');
  const runs = [corner(), corner(20)].map((json) => ({ input: inputOf(json) }));
  expect(detailDifferences(runs)).toMatchObject([
    { group: 'Side “outside”', label: 'Heat transfer', cells: [{ text: '25 W/(m² K)' }, { text: '20 W/(m² K)' }] },
  ]);
});

test('a drawing names its sides and cut planes, but writes no name across itself', () => {
  const drawn = corner();
  const step = { ...drawn.edges[2], side: 'a narrow strip in the corner', to: [0.2, 0.25] };
  const { detail } = inputOf({
    ...drawn,
    sides: { ...drawn.sides, [step.side]: drawn.sides.inside },
    edges: [...drawn.edges.with(2, { ...drawn.edges[2], from: [0.2, 0.25] }), step],
  });
  const names = textsIn(detailDrawing(detail, { ...SIZE, cutName: 'cut plane' })).filter((text) =>
    /[a-z]{3}/.test(text),
  );
  expect(names).toEqual(['outside', 'inside', 'cut plane', 'cut plane']);
});
