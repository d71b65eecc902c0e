// How NASA POWER is asked, and how it refuses.
import * as z from 'zod';
import type { Coordinates } from '../../../solver/climate/site.ts';
import { InputError } from '../../../solver/core/input-error.ts';
import { quote } from '../../../solver/core/wording.ts';
import type { Service } from '../get-json.ts';

const NASA_ORIGIN = 'https://power.larc.nasa.gov';

const refusalSchema = z.object({
  messages: z.array(z.string()).default([]),
  detail: z.array(z.object({ loc: z.array(z.unknown()), msg: z.string() })).default([]),
});

export const POWER: Service = {
  name: 'NASA POWER',
  complaintIn(json) {
    const { messages = [], detail = [] } = refusalSchema.safeParse(json).data ?? {};
    return [...messages, ...detail.map(({ loc, msg }) => `${loc.at(-1)}: ${msg}.`)].join(' ');
  },
};

/** The service's scheme and host. A replacement that is no address, or is empty, never falls back to NASA's. */
export function powerOrigin(env = process.env): string {
  const given = env.DEWLINE_POWER_URL ?? NASA_ORIGIN;
  if (/^https?:\/\//i.test(given) && URL.canParse(given)) return new URL(given).origin;
  throw new InputError(`DEWLINE_POWER_URL is ${quote(given)}, but must be an address such as ${NASA_ORIGIN}.`);
}

/** One year a request: the service refuses more than about 30 names × years. */
export function yearUrl(
  origin: string,
  step: 'hourly' | 'daily',
  names: readonly string[],
  { latitude, longitude }: Coordinates,
  year: number,
): string {
  // The community sets the unit of radiation, and the clock would otherwise be the site's solar time.
  const options = 'community=RE&format=JSON&time-standard=UTC';
  const where = `latitude=${latitude}&longitude=${longitude}&start=${year}0101&end=${year}1231`;
  return `${origin}/api/temporal/${step}/point?${options}&${where}&parameters=${names.join(',')}`;
}
