/**
 * Details are kept as walls are. Their runs share the table of runs, where `kind` tells them apart and `wall_name` holds
 * the detail's name. A steady one has a `duration_hours` of 0.
 */
export const detailsSchema = `
CREATE TABLE details (
  id TEXT PRIMARY KEY,
  project_id TEXT NOT NULL REFERENCES projects ON DELETE CASCADE,
  position INTEGER NOT NULL,
  name TEXT NOT NULL,
  fingerprint TEXT NOT NULL,
  revision INTEGER NOT NULL DEFAULT 1,
  updated_at TEXT NOT NULL,
  deleted_at TEXT,
  junction TEXT,
  draft TEXT NOT NULL
) STRICT;
CREATE INDEX details_of_project ON details (project_id, position);

ALTER TABLE runs ADD COLUMN kind TEXT NOT NULL DEFAULT 'wall';
ALTER TABLE runs ADD COLUMN detail_id TEXT REFERENCES details ON DELETE SET NULL;
CREATE INDEX runs_of_detail ON runs (detail_id, pinned, created_at) WHERE detail_id IS NOT NULL;
`;
