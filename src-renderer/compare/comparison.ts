import type { Api } from '../host/index.ts';

export type Comparison = Awaited<ReturnType<Api['results']['comparison']>>;
export type DetailComparison = Awaited<ReturnType<Api['detailResults']['comparison']>>;
