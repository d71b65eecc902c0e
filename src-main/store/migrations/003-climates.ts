/** The user's library of imported weather. Walls and runs name the attachment itself, so they outlive its row. */
export const climatesSchema = `
CREATE TABLE climates (
  id TEXT PRIMARY KEY REFERENCES attachments,
  name TEXT NOT NULL,
  file_name TEXT NOT NULL,
  has_rain INTEGER NOT NULL,
  generated INTEGER NOT NULL,
  created_at TEXT NOT NULL
) STRICT;
`;
