import { projectsSchema } from './001-projects.ts';
import { materialsSchema } from './002-materials.ts';
import { climatesSchema } from './003-climates.ts';
import { studiesSchema } from './004-studies.ts';
import { revisionsSchema } from './005-revisions.ts';
import { solutionPartsSchema } from './006-solution-parts.ts';
import { adviceSchema } from './007-advice.ts';
import { detailsSchema } from './008-details.ts';

/** SQL scripts. The database's `user_version` counts those applied. Once released, a script never changes. */
export const MIGRATIONS: readonly string[] = [
  projectsSchema,
  materialsSchema,
  climatesSchema,
  studiesSchema,
  revisionsSchema,
  solutionPartsSchema,
  adviceSchema,
  detailsSchema,
];
