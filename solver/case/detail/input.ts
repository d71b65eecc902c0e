import { filesNamed, type Attachment, type NamedFile } from '../input.ts';
import type { Detail } from './schema.ts';

/** All that a detail's run depends on. It survives a structured clone, so it can be sent to a child process or stored. */
export interface DetailInput {
  detail: Detail;
  /** What the detail's file names stand for. `builtin:` weather is generated where it is absent. */
  attachments: Map<string, Attachment>;
}

/** The parts of a detail that may hold signals. */
export function loadsOfDetail({ sides, regions }: Detail): object[] {
  return [...Object.values(sides), ...regions];
}

/** The files that a detail names, each once. `builtin:` weather is among them. */
export function filesOfDetail(detail: Detail): NamedFile[] {
  return filesNamed(
    loadsOfDetail(detail),
    Object.values(detail.sides).flatMap(({ weather, file }) => [weather, file]),
  );
}
