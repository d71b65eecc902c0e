/** Keys that say the same thing in different ways. A surface, a starting state or a material holds one of each group. */
const RIVALS = [
  ['rainFactor', 'rainExposure', 'rainMethod'],
  ['rh', 'vapourPressure'],
  ['rh', 'waterContent', 'kept'],
  ['waterContent', 'moistureCapacity'],
  ['vapourResistance', 'vapourPermeability', 'sd'],
  ['liquidDiffusivity', 'liquidConductivity'],
];

export function rivalsOf(key: PropertyKey): string[] {
  return RIVALS.flatMap((group) => (group.includes(String(key)) ? group.filter((other) => other !== key) : []));
}

export function clearKeys<Spec extends object>(spec: Spec, ...keys: (keyof Spec)[]): void {
  for (const key of keys) Reflect.deleteProperty(spec, key);
}

/** Sets a key in place of its rivals. `undefined` removes it, so that the case holds only what differs from the defaults. */
export function setKey<Spec extends object, Key extends keyof Spec>(spec: Spec, key: Key, value?: Spec[Key]): void {
  if (value === undefined) return clearKeys(spec, key);
  clearKeys(spec, ...(rivalsOf(key) as (keyof Spec)[]));
  spec[key] = value;
}
