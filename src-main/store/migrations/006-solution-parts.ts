/**
 * SQLite makes two copies of a value while it writes it, so a long solution is written in parts. `run_results` holds the
 * first, and these follow it in the order of `position`.
 */
export const solutionPartsSchema = `
CREATE TABLE solution_parts (
  run_id TEXT NOT NULL REFERENCES runs ON DELETE CASCADE,
  position INTEGER NOT NULL,
  bytes BLOB NOT NULL,
  PRIMARY KEY (run_id, position)
) STRICT;
`;
