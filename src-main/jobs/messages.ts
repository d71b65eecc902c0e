import type { Box } from '../../solver/case/detail/geometry.ts';
import type { Message } from '../../solver/core/input-error.ts';

export interface Request {
  /** Counts from 1 in each child. */
  call: number;
  task: string;
  payload: unknown;
}

export type Reply =
  | { kind: 'progress'; share: number }
  | { kind: 'partial'; result: unknown }
  | { kind: 'done'; result: unknown }
  | { kind: 'refused'; message: Message; place?: Box }
  | { kind: 'failed'; message: string; stack?: string }
  /** A fault outside any task. The child is of no more use. */
  | { kind: 'crashed'; message: string; stack?: string };
