// What a project file says of details and their runs.
import * as z from 'zod';
import { FIELD_COUNT } from '../../solver/solution/solution.ts';

const figure = z.number();

export const detailSummarySchema = z.looseObject({
  solveSeconds: figure,
  unknowns: figure,
  warnings: z.array(z.string()),
});

const lines = z.array(figure).min(2);
const degrees = z.array(z.int().min(1).max(128));

const fieldsSchema = z
  .looseObject({
    mesh: z.looseObject({
      x: lines,
      y: lines,
      regions: z.instanceof(Int16Array),
      degrees: z.object({ x: degrees, y: degrees }),
      firstEntries: z.instanceof(Int32Array),
      points: z.instanceof(Int32Array),
      pointCount: z.int().positive(),
    }),
    saturation: z.array(figure),
    timesHours: z.instanceof(Float64Array),
    values: z.instanceof(Float32Array),
  })
  .refine(
    ({ mesh, timesHours, values }) =>
      mesh.regions.length === mesh.degrees.x.length * mesh.degrees.y.length &&
      mesh.regions.length === (mesh.x.length - 1) * (mesh.y.length - 1) &&
      values.length > 0 &&
      values.length === timesHours.length * mesh.pointCount * FIELD_COUNT,
    'Its tables do not fit together',
  );

export const detailSolutionSchema = z.looseObject({
  timesHours: z.instanceof(Float64Array),
  outputs: z.instanceof(Float32Array),
  regionWater: z.instanceof(Float64Array),
  regionCondensate: z.instanceof(Float32Array),
  sideTotals: z.instanceof(Float64Array),
  fields: fieldsSchema,
});
