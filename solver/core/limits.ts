import { HOURS_PER_YEAR } from './constants.ts';

/** Bounds on what is accepted. All lie well above real use; they keep a slip or a hostile file from exhausting the machine. */
export const LIMITS = {
  /** Of a case, study or material file. */
  caseFileBytes: 16 * 2 ** 20,
  /** Of a weather file or a table. */
  dataFileBytes: 64 * 2 ** 20,
  /** Ten years of ten-minute readings fit, and so do thirty years in an EPW file. */
  tableLines: 600_000,
  tableCells: 10_000_000,
  tableLineLength: 20_000,
  layers: 200,
  materials: 1000,
  sourcesPerLayer: 20,
  /** m. */
  thickness: { low: 1e-6, high: 100 },
  durationHours: 200 * HOURS_PER_YEAR,
  /** About a third of a second. */
  shortestIntervalHours: 1e-4,
  outputPositions: 10_000,
  /** Output times × positions. */
  outputRows: 20_000_000,
  /** Recorded times × layers, which the memory of a run follows. */
  layerFrames: 5_000_000,
  /** The same for a run that is only judged, which keeps no frames. */
  judgedLayerFrames: 50_000_000,
  /** Of one stored solution once it is opened, which the app does whole. */
  storedRunBytes: 500 * 2 ** 20,
  curvePoints: 20_000,
  /** Of a signal written in the case itself. */
  signalPoints: 200_000,
  /** Of all loads together: their rows, and a row for each hour of a formula. */
  loadRows: 12_000_000,
  /** Of a signal that repeats, all its rounds counted: each row costs a time step. */
  repeatedRows: 50_000_000,
  /** The parabolas that follow one formula in t. */
  formulaPieces: 4_000_000,
  formulaLength: 2000,
  formulaNesting: 50,
  variants: 100_000,
  detail: {
    regions: 200,
    sides: 24,
    edges: 400,
    points: 1000,
    /** m, from the origin. */
    reach: 100,
    /** m: of a region as it is drawn, and of a strip that other regions leave of it or between them. */
    thinnestRegion: 2e-5,
    thinnestStrip: 1e-4,
    /** Of the mesh. */
    nodes: { steady: 60_000, transient: 30_000 },
    /** Of the material tables, of which every kind of joint has its own. */
    tableBytes: 150 * 2 ** 20,
    /** Recorded times × (regions + sides + output points). */
    recordedValues: 5_000_000,
  },
} as const;
