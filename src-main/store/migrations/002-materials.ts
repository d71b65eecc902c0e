/** `summary` and `detail` are JSON. `material_library` holds the version of the built-in rows. */
export const materialsSchema = `
CREATE TABLE materials (
  id TEXT PRIMARY KEY,
  builtin INTEGER NOT NULL,
  name TEXT NOT NULL,
  deleted_at TEXT,
  summary TEXT NOT NULL,
  detail TEXT NOT NULL
) STRICT;
CREATE INDEX materials_by_name ON materials (name);

CREATE TABLE material_library (version INTEGER NOT NULL) STRICT;
`;
