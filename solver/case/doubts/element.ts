// Ground floors, roof coverings, tapers and steel studs that are probably not entered as they were meant.
import { unlessRefused, type Message } from '../../core/input-error.ts';
import { formatQuantity } from '../../core/units.ts';
import { isBallast } from '../roof-covering.ts';
import type { Case } from '../schema.ts';
import { designWall, type DesignWall } from '../steady/design-wall.ts';
import { likelyCorrections, likelySentence } from '../steady/likely-corrections.ts';
import { studWidth } from '../studs.ts';
import { doubt } from './doubt.ts';

/** m: light steel framing is about a millimetre thick. */
const THICKEST_GAUGE = 0.006;
/** B = 2A/P, m: a strip narrower than this is no floor, and an exposed perimeter is seldom so short. */
const SIZES = { least: 1, most: 200 };

function layerDoubts(wall: Case, { layers, heatFlow }: DesignWall): Message[] {
  return wall.layers.flatMap(({ material, thickness, taper, studs, drains, rainCooling }, index) => {
    const at = (key: string, words: string): Message[] => doubt(['layers', index, key], `Layer ${index + 1} ${words}`);
    const gauge = studs && layers[index].studs?.category === 'metal' ? (studWidth(studs) ?? 0) : 0;
    return [
      ...(taper && thickness > taper.thinnest
        ? at('taper', 'is not simulated at the thin end of its taper, where the risk of condensation is highest.')
        : []),
      ...(gauge > THICKEST_GAUGE
        ? at(
            'studs',
            `has steel studs with a gauge of ${formatQuantity(gauge, 'thickness')}. Their share is that of the sheet metal, not of the whole stud.`,
          )
        : []),
      ...(drains === undefined && isBallast(wall, index)
        ? at('drains', `(${material}) lies on a roof but does not drain, so it may hold far too much water.`)
        : []),
      ...(rainCooling && heatFlow !== 'upward'
        ? at('rainCooling', 'has rain cooling, which applies to inverted roofs only.')
        : []),
    ];
  });
}

export function elementDoubts(wall: Case): Message[] {
  const design = unlessRefused(() => designWall(wall));
  if (!design) return [];
  const { size = SIZES.least } = design.ground ?? {};
  const plan = size < SIZES.least ? 'very small' : size > SIZES.most && 'very large';
  return [
    ...layerDoubts(wall, design),
    ...likelyCorrections(design).flatMap((likely) =>
      likely.id === 'rain-cooling' ? doubt(['layers', likely.layer, 'rainCooling'], likelySentence(likely)) : [],
    ),
    ...(plan ? doubt(['outside', 'ground', 'area'], `The floor’s area is ${plan} for its exposed perimeter.`) : []),
  ];
}

/** What the model leaves out. That is no slip, so only the run warns of it. */
export function groundWarnings({ outside }: Case): Message[] {
  if (!outside.ground?.void) return [];
  return doubt(
    ['outside', 'ground', 'void'],
    'Vapour from the soil is left out of the void’s air. Over bare soil, the void is damper than simulated.',
  );
}
