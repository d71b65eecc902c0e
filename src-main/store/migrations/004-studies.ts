/** A study is a snapshot, as a run is. `definition` and `result` are JSON; `variant` counts from 0. */
export const studiesSchema = `
CREATE TABLE studies (
  id TEXT PRIMARY KEY,
  project_id TEXT NOT NULL REFERENCES projects ON DELETE CASCADE,
  wall_id TEXT REFERENCES walls ON DELETE SET NULL,
  wall_name TEXT NOT NULL,
  name TEXT NOT NULL,
  kind TEXT NOT NULL,
  status TEXT NOT NULL,
  message TEXT,
  owner TEXT,
  created_at TEXT NOT NULL,
  deleted_at TEXT,
  engine_version TEXT NOT NULL,
  definition TEXT NOT NULL,
  draft TEXT NOT NULL
) STRICT;

CREATE TABLE study_variants (
  study_id TEXT NOT NULL REFERENCES studies ON DELETE CASCADE,
  variant INTEGER NOT NULL,
  result TEXT NOT NULL,
  PRIMARY KEY (study_id, variant)
) STRICT;
`;
