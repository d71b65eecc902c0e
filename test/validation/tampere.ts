import { parseCase } from '../../solver/case/parse.ts';
import { signalAt } from '../../solver/core/signal.ts';
import { withoutRoundingNoise } from '../../solver/core/statistics.ts';
import type { Accuracy } from '../../solver/engine/run-settings.ts';
import { runCase } from '../../solver/engine/run.ts';
import { saturationPressure, saturationPressureOverWater } from '../../solver/physics/humid-air.ts';
import { seriesAt } from '../../solver/solution/sample.ts';
import { readRows } from './shared-cases.ts';

export const TAMPERE_WALLS = ['1a', '1b', '2a', '2b', '3a', '3b', '4a', '4b'];
/** It starts at 5.4 °C in a wall at 21 °C, and later reads colder than either face. */
const FAULTY = { wall: '2a', probe: 'U' };
/** The faces were measured, so they are held at their readings. */
const NO_RESISTANCE = { heatTransfer: 1e6, vapourTransfer: 1e-3 };

const read = (file: string) => readRows('measured', 'tampere', file);
const mean = (values: number[]) => values.reduce((sum, value) => sum + value) / values.length;

function materialOf(code: string) {
  const constants = read('materials.csv').find(({ material }) => material === code)!;
  const curve = (name: string) => {
    const rows = read('material_functions.csv').filter(
      ({ material, property }) => material === code && property === name,
    );
    return rows.length === 1 ? +rows[0].value : { of: 'rh', points: rows.map((row) => [+row.RH_fraction, +row.value]) };
  };
  return {
    density: +constants.density_kg_m3,
    heatCapacity: +constants.specific_heat_J_kgK,
    conductivity: curve('lambda'),
    waterContent: curve('w_mean'),
    vapourPermeability: curve('delta_p'),
    liquidDiffusivity: curve('D_w') || undefined,
  };
}

/** Simulated minus measured. */
function misfit(simulated: number[], measured: number[]) {
  const differences = simulated.map((value, row) => value - measured[row]);
  return { simulated, measured, bias: mean(differences), rms: Math.sqrt(mean(differences.map((value) => value ** 2))) };
}

/**
 * One measured wall from its published data alone. The source lists layers from the inside, and does not say
 * whether its humidities below 0 °C refer to ice, as Dewline's do, or to water.
 */
export function tampereCase(name: string, humidityOver: 'ice' | 'water' = 'ice') {
  const wall = read('walls.csv').find((row) => row.case === name)!;
  const rows = read(`measured_${name}.csv`);
  const column = (key: string) => rows.map((row) => +row[key]);
  const hours = column('time_s').map((seconds) => seconds / 3600);
  const toIce = (celsius: number) =>
    humidityOver === 'ice' ? 1 : saturationPressureOverWater(celsius) / saturationPressure(celsius);
  const face = (side: string) => {
    const [celsius, rh] = [column(`T_${side}_surface_C`), column(`RH_${side}_surface_fraction`)];
    return {
      ...NO_RESISTANCE,
      temperature: { points: hours.map((time, row) => [time, celsius[row]]) },
      rh: { points: hours.map((time, row) => [time, Math.min(rh[row] * toIce(celsius[row]), 1)]) },
    };
  };
  const probes = ['S', 'U'].filter((probe) => name !== FAULTY.wall || probe !== FAULTY.probe);
  const layers = [4, 3, 2, 1].map((layer) => ({
    material: wall[`layer${layer}_material`],
    thickness: +wall[`layer${layer}_thickness_m`],
    ...(layer === 1 && { initial: { rh: +wall.storage_RH_frame_and_inner_board_fraction } }),
  }));
  const thickness = layers.reduce((sum, layer) => sum + layer.thickness, 0);
  const stated = parseCase({
    format: 'dewline-case/1',
    durationHours: hours.at(-1),
    materials: Object.fromEntries(layers.map(({ material }) => [material, materialOf(material)])),
    layers,
    initial: {
      temperature: mean(probes.map((probe) => +rows[0][`T_${probe}_C`])),
      rh: mean(probes.map((probe) => +rows[0][`RH_${probe}_fraction`])),
    },
    outside: face('ext'),
    inside: face('int'),
    output: { intervalHours: 0.25 },
  });
  const placed = probes.map((probe) => ({ probe, x: withoutRoundingNoise(thickness - +wall[`x_${probe}_m`]) }));
  return { wall: stated, probes: placed, hours, column, toIce };
}

export function simulateTampere(name: string, accuracy: Accuracy, humidityOver?: 'ice' | 'water') {
  const { wall, probes, hours, column, toIce } = tampereCase(name, humidityOver);
  const outcome = runCase({ case: wall, attachments: new Map() }, { accuracy });
  if (outcome.kind !== 'finished') throw new Error(`Wall ${name}: ${JSON.stringify(outcome)}`);
  const { solution, summary } = outcome;
  const atProbes = probes.map(({ probe, x }) => {
    const [celsius, rh] = (['temperature', 'rh'] as const).map((field) => {
      const series = { kind: 'linear', hours: solution.timesHours, values: seriesAt(solution, x, field) } as const;
      return hours.map((time) => signalAt(series, time));
    });
    const asMeasured = rh.map((value, row) => value / toIce(celsius[row]));
    return {
      probe,
      temperature: misfit(celsius, column(`T_${probe}_C`)),
      rh: misfit(asMeasured, column(`RH_${probe}_fraction`)),
    };
  });
  return { name, hours, summary, probes: atProbes };
}
