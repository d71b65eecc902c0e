/** Small files with made-up figures, one for each format. */
export const M6 = `D6MARLZ! 006.001

[IDENTIFICATION]
  NAME       = DE: Prüfziegel |EN: Test brick
  LABORATORY = Test laboratory
  FLAGS      = AIR_TIGHT

[STORAGE_BASE_PARAMETERS]
  RHO       = 1800 kg/m3
  CE        = 0.9 kJ/kgK
  THETA_POR = 0.3 m3/m3
  THETA_EFF = 0.25 m3/m3

[TRANSPORT_BASE_PARAMETERS]
  LAMBDA = 0.7 W/mK
  AW     = 6 kg/m2h05
  MEW    = 20 -

[MOISTURE_STORAGE]
  FUNCTION = Theta_l(pC)_de
    0    4    6    8     10
    0.25 0.24 0.04 0.002 0

[MOISTURE_TRANSPORT]
  FUNCTION = lgKl(Theta_l)
    0   0.25
    -18 -9
  FUNCTION = lgKv(Theta_l)
    0   0.25
    -11 -12
`;

export const IDF = `! A small model
Version, 9.6;
Material,
  Face brick,  !- Name
  Rough, 0.1, 0.8, 1800, 900, 0.9, 0.65, 0.7;
MATERIAL, Polystyrene board, Smooth, .08, .035, 25, 1400;
Material:AirGap, Cavity, 0.18;
Material:NoMass, Blanket, Rough, 2.5;
MaterialProperty:HeatAndMoistureTransfer:Settings, FACE BRICK, 0.3, 0.01;
MaterialProperty:HeatAndMoistureTransfer:SorptionIsotherm, face brick, 3, 0.5, 4, 0.8, 12, 0.95, 40;
MaterialProperty:HeatAndMoistureTransfer:Suction, Face brick, 2, 0, 0, 200, 1e-6;
MaterialProperty:HeatAndMoistureTransfer:Redistribution, Face brick, 2, 0, 0, 200, 1e-7;
MaterialProperty:HeatAndMoistureTransfer:Diffusion, Face brick, 2, 0, 15, 1, 9;
MaterialProperty:HeatAndMoistureTransfer:ThermalConductivity, Face brick, 2, 0, 0.8, 200, 1.6;
WindowMaterial:Glazing, Pane, SpectralAverage;
Construction, Cavity wall, Face brick, cavity, Polystyrene board, Face brick;
Construction, Top, Blanket;
Construction, Glazing, Pane;
BuildingSurface:Detailed, Surface 1, Roof, Top, Zone 1;
`;

export const CSV = `name,category,density (kg/m³),heat capacity,lambda [W/mK],mu,sd (m),w80,free saturation,A (kg/m²√h),thickness (mm)
Dämmputz,plaster,400,1000,0.085,8,,12.5,300,1.5,40
"Board, dense",wood-board,620,1700,0.13,,3,90,600,0.12,15
Foil,membrane,900,1800,0.3,,2.5,,,,0.25
`;

export const JSON_LIST = JSON.stringify(
  [
    {
      name: 'Listed',
      source: 'A test',
      material: { density: 500, heatCapacity: 900, conductivity: 0.2, waterContent: '40*rh', vapourResistance: 7 },
    },
    { name: 'Loose', category: 'Brick and block', density: 1700, conductivity: 0.7, vapourResistance: 9.5, w80: 9 },
  ],
  null,
  1,
);

const pairs = (x: string, y: string, points: number[][]) =>
  Object.fromEntries(
    points.flatMap(([a, b], row) => [
      [`${x}_${row + 1}`, a],
      [`${y}_${row + 1}`, b],
    ]),
  );
const moisture = (type: string, fields: object) => ({
  [`MaterialProperty:HeatAndMoistureTransfer:${type}`]: { [`${type} 1`]: { material_name: 'Face brick', ...fields } },
});

/** The brick and the cavity of `IDF`. */
// prettier-ignore
export const EPJSON = JSON.stringify({
  Version: { 'Version 1': { version_identifier: '24.1' } },
  Material: { 'Face brick': { conductivity: 0.8, density: 1800, roughness: 'Rough', solar_absorptance: 0.65, specific_heat: 900, thickness: 0.1 } },
  'Material:AirGap': { Cavity: { thermal_resistance: 0.18 } },
  ...moisture('Settings', { porosity: 0.3 }),
  ...moisture('SorptionIsotherm', { number_of_isotherm_coordinates: 3, ...pairs('relative_humidity_fraction', 'moisture_content', [[0.5, 4], [0.8, 12], [0.95, 40]]) }),
  ...moisture('Suction', { number_of_suction_points: 2, ...pairs('moisture_content', 'liquid_transport_coefficient', [[0, 0], [200, 1e-6]]) }),
  ...moisture('Redistribution', { number_of_redistribution_points: 2, ...pairs('moisture_content', 'liquid_transport_coefficient', [[0, 0], [200, 1e-7]]) }),
  ...moisture('Diffusion', { number_of_data_pairs: 2, ...pairs('relative_humidity_fraction', 'water_vapor_diffusion_resistance_factor', [[0, 15], [1, 9]]) }),
  ...moisture('ThermalConductivity', { number_of_thermal_coordinates: 2, ...pairs('moisture_content', 'thermal_conductivity', [[0, 0.8], [200, 1.6]]) }),
  Construction: { Top: { layer_2: 'Cavity', outside_layer: 'Face brick' } },
  'BuildingSurface:Detailed': { S1: { construction_name: 'Top', surface_type: 'Roof' } },
  'Schedule:Constant': { Always: { hourly_value: 1 } },
}, null, 1);

export const GBXML = `<?xml version="1.0"?>
<gbXML xmlns="http://www.gbxml.org/schema" lengthUnit="Feet">
<Construction id="c"><Absorptance unit="Fraction" type="ExtSolar">0.7</Absorptance><LayerId layerIdRef="l"/><Name>Wall</Name></Construction>
<Layer id="l"><MaterialId materialIdRef="a"/><MaterialId materialIdRef="b"/></Layer>
<Material id="a"><Name>Brick &amp; mortar</Name><Thickness unit="Inches"> 4 </Thickness>
<Conductivity unit="BtuPerHourFtF"> 0.5 </Conductivity><SpecificHeat unit="BTUPerLbF"> 0.2 </SpecificHeat>
<Density unit="LbsPerCubicFt"> 120 </Density></Material>
<Material id="b"><Name>Air space</Name><R-value unit="HrSquareFtFPerBTU"> 1 </R-value></Material>
</gbXML>`;

const tag = (name: string, ...content: unknown[]) => `<${name}> ${content.join('\n')} </${name}>`;
const tags = (values: object) => Object.entries(values).map(([name, value]) => tag(name, value));
const solid = (name: string, values: object) =>
  tag('Material', tag('Name', name), tag('Solid', tag('HygroThermal', ...tags(values))));
const isotherm = [[0, 0], [0.5, 40], [0.8, 68], [1, 420]].map(([x, y]) => tag('TableValue', ...tags({ x, y }))); // prettier-ignore

export const THERM = tag(
  'Materials',
  solid('Plywood', {
    BulkDensity: 480,
    SpecificHeatCapacityDry: 1300,
    ThermalConductivityDry: 0.12,
    WaterVaporDiffusionResistanceFactor: 150,
    MoistureStorageFunction: isotherm.join(''),
  }),
  solid('Butyl', { ThermalConductivityDry: 0.24 }),
  tag('Material', tag('Name', 'Frame cavity'), tag('Cavity')),
);

const board = tags({
  Name: 'OSB',
  ThermalConductivity: 0.1,
  BulkDensity: 650,
  WaterVaporResistance: 200,
  ReferenceWaterContent: 83,
});
const layers = [0.012, 0.02].map((thickness) => tag('Layer', tag('Thickness', thickness), tag('Material', ...board)));
export const WUFI = tag(
  'WUFIplusProject',
  tag('UnitSystem', 1),
  tag('Assemblies', tag('Assembly', ...tags({ Name: 'Wall', Order_Layers: 2 }), tag('Layers', ...layers))),
);

const DATASHEET = `name,category,thickness (in),R-value per inch,Permeance (perm),notes,remarks
Foam,foam-insulation,2,5,1.1,a,b
Board,wood-board,1/2 in,1.2,2 perm,,
`;

export const SAMPLES = {
  'a.m6': M6,
  'a.idf': IDF,
  'a.csv': CSV,
  'a.json': JSON_LIST,
  'a.epJSON': EPJSON,
  'gbxml.xml': GBXML,
  'therm.xml': THERM,
  'wufi.xml': WUFI,
  'datasheet.csv': DATASHEET,
};
