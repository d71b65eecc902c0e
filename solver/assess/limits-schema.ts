import * as z from 'zod';

/** The limits that a case may set in place of the criteria's defaults. */
export const criteriaSchema = z.strictObject({});
export type CriteriaSpec = z.infer<typeof criteriaSchema>;
