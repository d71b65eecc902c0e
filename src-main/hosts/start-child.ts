import { requirePrecompiled } from './precompiled.ts';

requirePrecompiled('./child.cjs');
