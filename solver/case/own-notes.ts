import type { Case } from './schema.ts';

/**
 * Version 1.0.0 put these descriptions of its templates into a new wall's notes. Each says how the template behaves, so
 * any edit may make it false. Stored walls, runs and case files hold them as they are here: never reword one.
 */
const COPIED_DESCRIPTIONS = [
  'The OSB on the warm side holds vapour back, and every layer outside it is more open, so the wall dries outwards.',
  'A ventilated cavity takes the rain out of play, and the retarder keeps room vapour from the cold side.',
  'Insulation outside keeps the concrete warm, so its built-in water dries and nothing condenses.',
  'The outer leaf gets wet, but the cavity keeps that water from the insulation and the inner leaf.',
  'One insulating leaf behind a water-repellent render, free to dry to both sides.',
  'The timber lies on the warm side and is its own vapour retarder.',
  'A water-repellent render keeps the brick dry, and a thin capillary-active board draws winter moisture back to the room.',
  'A vapour barrier under the insulation lets almost nothing reach the cold, tight roofing.',
  'An open sarking board under ventilated tiles lets out more vapour than the variable retarder lets in.',
  'With no retarder, room vapour condenses on the cold, rain-soaked brick behind the wool, and mould grows there.',
  'Room vapour passes the wool freely and gathers in the cold OSB each winter, which gets wet enough for mould.',
  'Rain leaks behind the foam and is trapped between it and the polyethylene, so the OSB stays wet.',
  'Vapour moves inwards all year and is stopped by the wallpaper, so mould grows in the cool plasterboard behind it.',
  'Leaking room air wets the deck in winter. The cool roofing and the vapour barrier leave it no way to dry, so water gathers year by year.',
];

/** What an import says about the walls that it makes, until their climate is set. */
const IMPORT_REMINDER = / The climate, [^,]+, and the orientation are placeholders: set your own\./;

/** The notes without a template's description. Whatever the user wrote before or after it stays. */
export function ownNotes({ notes }: Pick<Case, 'notes'>): string | undefined {
  if (notes === undefined) return undefined;
  const own = COPIED_DESCRIPTIONS.reduce((text, description) => text.replace(description, ''), notes);
  return own === notes ? notes : own.trim() || undefined;
}

/** The notes as a report prints them. */
export function reportedNotes(wall: Pick<Case, 'notes'>): string | undefined {
  return ownNotes(wall)?.replace(IMPORT_REMINDER, '');
}

/** The same wall with only the user's notes, for a copy that is about to be changed. */
export function withOwnNotes(wall: Case): Case {
  const copy = { ...wall, notes: ownNotes(wall) };
  if (copy.notes === undefined) delete copy.notes;
  return copy;
}
