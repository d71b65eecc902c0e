// EnergyPlus's JSON input, turned into the objects of its text input.
import { isRecord } from '../json.ts';
import type { IdfObject } from './idf-syntax.ts';

const numbered = (names: string[], from: number, to: number): string[] =>
  Array.from({ length: to - from + 1 }, (_, index) => names.map((name) => `${name}_${from + index}`)).flat();
/** EnergyPlus allows 25 points in a table and 10 layers in a construction. */
const table = (count: string, x: string, y: string): string[] => ['material_name', count, ...numbered([x, y], 1, 25)];
const ABSORPTANCES = ['thermal_absorptance', 'solar_absorptance'];
const MOISTURE = 'MaterialProperty:HeatAndMoistureTransfer:';

/** The keys of each type, in the order of its fields. `name` is the object's own key. */
const FIELDS = new Map(
  Object.entries({
    Material: ['name', 'roughness', 'thickness', 'conductivity', 'density', 'specific_heat', ...ABSORPTANCES],
    'Material:NoMass': ['name', 'roughness', 'thermal_resistance', ...ABSORPTANCES],
    'Material:AirGap': ['name', 'thermal_resistance'],
    Construction: ['name', 'outside_layer', ...numbered(['layer'], 2, 10)],
    'BuildingSurface:Detailed': [
      'name',
      'surface_type',
      'construction_name',
      'zone_name',
      'outside_boundary_condition',
    ],
    [`${MOISTURE}Settings`]: ['material_name', 'porosity'],
    [`${MOISTURE}SorptionIsotherm`]: table(
      'number_of_isotherm_coordinates',
      'relative_humidity_fraction',
      'moisture_content',
    ),
    [`${MOISTURE}Suction`]: table('number_of_suction_points', 'moisture_content', 'liquid_transport_coefficient'),
    [`${MOISTURE}Redistribution`]: table(
      'number_of_redistribution_points',
      'moisture_content',
      'liquid_transport_coefficient',
    ),
    [`${MOISTURE}Diffusion`]: table(
      'number_of_data_pairs',
      'relative_humidity_fraction',
      'water_vapor_diffusion_resistance_factor',
    ),
    [`${MOISTURE}ThermalConductivity`]: table(
      'number_of_thermal_coordinates',
      'moisture_content',
      'thermal_conductivity',
    ),
  }),
);

export function isEpJson(json: unknown): json is Record<string, unknown> {
  const holdsObjects = (value: unknown): boolean => isRecord(value) && Object.values(value).every(isRecord);
  return isRecord(json) && ['Version', 'Building', 'Zone', ...FIELDS.keys()].some((type) => holdsObjects(json[type]));
}

/** `text` is the file, in which each object's line is looked up. */
export function epJsonObjects(json: Record<string, unknown>, text: string): IdfObject[] {
  const keys = text.matchAll(/("(?:[^"\\\n]|\\.){1,200}")\s*:\s*\{|\n/g);
  const lines = new Map<string, number>();
  let line = 1;
  for (const [, key] of keys) {
    if (key === undefined) line++;
    else if (!lines.has(key)) lines.set(key, line);
  }
  return Object.entries(json).flatMap(([type, objects]) => {
    const fields = FIELDS.get(type) ?? (type.startsWith('WindowMaterial:') ? ['name'] : undefined);
    if (!fields || !isRecord(objects)) return [];
    return Object.entries(objects).map(([name, values]) => {
      const given: Record<string, unknown> = { ...Object(values), name };
      const textOf = (value: unknown = ''): string => (typeof value === 'string' ? value : JSON.stringify(value));
      return {
        type: type.toLowerCase(),
        fields: fields.map((key) => textOf(given[key])),
        line: lines.get(JSON.stringify(name)) ?? 1,
      };
    });
  });
}
