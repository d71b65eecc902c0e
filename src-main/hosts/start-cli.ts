#!/usr/bin/env node
import { requirePrecompiled } from './precompiled.ts';

requirePrecompiled('./cli.cjs');
