/** Large values have tables of their own, so that lists never read them. Times are ISO 8601 in UTC. */
export const projectsSchema = `
CREATE TABLE settings (key TEXT PRIMARY KEY, value TEXT NOT NULL) STRICT;

CREATE TABLE attachments (id TEXT PRIMARY KEY, data BLOB NOT NULL) STRICT;

CREATE TABLE projects (
  id TEXT PRIMARY KEY,
  name TEXT NOT NULL,
  details TEXT NOT NULL,
  created_at TEXT NOT NULL,
  deleted_at TEXT
) STRICT;

CREATE TABLE project_logos (
  project_id TEXT PRIMARY KEY REFERENCES projects ON DELETE CASCADE,
  data_url TEXT NOT NULL
) STRICT;

CREATE TABLE walls (
  id TEXT PRIMARY KEY,
  project_id TEXT NOT NULL REFERENCES projects ON DELETE CASCADE,
  variant_of TEXT REFERENCES walls ON DELETE SET NULL,
  position INTEGER NOT NULL,
  name TEXT NOT NULL,
  fingerprint TEXT NOT NULL,
  updated_at TEXT NOT NULL,
  deleted_at TEXT,
  draft TEXT NOT NULL
) STRICT;
CREATE INDEX walls_of_project ON walls (project_id, position);

CREATE TABLE runs (
  id TEXT PRIMARY KEY,
  project_id TEXT REFERENCES projects ON DELETE CASCADE,
  wall_id TEXT REFERENCES walls ON DELETE SET NULL,
  wall_name TEXT NOT NULL,
  name TEXT NOT NULL,
  note TEXT NOT NULL,
  pinned INTEGER NOT NULL,
  status TEXT NOT NULL,
  message TEXT,
  owner TEXT,
  created_at TEXT NOT NULL,
  deleted_at TEXT,
  engine_version TEXT NOT NULL,
  fingerprint TEXT NOT NULL,
  duration_hours REAL NOT NULL,
  settings TEXT NOT NULL,
  summary TEXT,
  verdict TEXT
) STRICT;
CREATE INDEX runs_in_order ON runs (pinned, created_at);
CREATE INDEX runs_of_wall ON runs (wall_id, pinned, created_at);
CREATE INDEX runs_of_project ON runs (project_id, pinned, created_at);
CREATE INDEX runs_going ON runs (owner) WHERE status = 'running';
CREATE INDEX runs_deleted ON runs (deleted_at) WHERE deleted_at IS NOT NULL;

CREATE TABLE run_drafts (run_id TEXT PRIMARY KEY REFERENCES runs ON DELETE CASCADE, draft TEXT NOT NULL) STRICT;

CREATE TABLE run_results (
  run_id TEXT PRIMARY KEY REFERENCES runs ON DELETE CASCADE,
  assessment TEXT NOT NULL,
  solution BLOB NOT NULL
) STRICT;
`;
