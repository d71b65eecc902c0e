/** The defaults, but for the keys that are given. A key that is there but `undefined` counts as not given. */
export function withDefaults<Values extends object>(defaults: Values, given: Partial<Values>): Values {
  return { ...defaults, ...Object.fromEntries(Object.entries(given).filter(([, value]) => value !== undefined)) };
}
