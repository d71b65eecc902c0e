/** Why a run's wall fails, and the last search for its remedies, as JSON. */
export const adviceSchema = `
CREATE TABLE run_advice (
  run_id TEXT PRIMARY KEY REFERENCES runs ON DELETE CASCADE,
  diagnosis TEXT NOT NULL,
  search TEXT
) STRICT;
`;
