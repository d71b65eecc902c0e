import { Command, CommanderError } from 'commander';
import { version } from '../../../package.json';
import { InputError } from '../../../solver/core/input-error.ts';
import { errorCode } from '../../store/storage-error.ts';
import { registerAdvise } from './advise.ts';
import { registerAssess } from './assess.ts';
import { registerBackups } from './backups.ts';
import { registerMaterials } from './materials.ts';
import { EXIT_BAD_INPUT, EXIT_STALLED, say, StalledError } from './options.ts';
import { registerProject } from './project.ts';
import { registerReport } from './report.ts';
import { registerRun } from './run.ts';
import { registerRuns } from './runs.ts';
import { registerServe } from './serve.ts';
import { registerStudy } from './study.ts';
import { registerWeather } from './weather.ts';

// Every command pays for what these files import, so each loads its work with `await import()`.
const COMMANDS = [
  registerRun,
  registerAssess,
  registerAdvise,
  registerReport,
  registerStudy,
  registerWeather,
  registerMaterials,
  registerRuns,
  registerProject,
  registerBackups,
  registerServe,
];

/** Reports an ending that the user can act on and gives its exit status. A bug keeps its stack trace. */
function exitStatus(error: unknown): number {
  if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : EXIT_BAD_INPUT;
  if (!(error instanceof InputError || error instanceof StalledError)) throw error;
  say(`error: ${error.message}`);
  return error instanceof InputError ? EXIT_BAD_INPUT : EXIT_STALLED;
}

const program = new Command('dewline')
  .description('Heat and moisture through layered walls and roofs')
  .version(version)
  .option('--data <dir>', 'the folder that holds the database')
  .configureHelp({ showGlobalOptions: true })
  .exitOverride();
for (const register of COMMANDS) register(program);

// A reader such as `head` may close the pipe early.
process.stdout.on('error', (error) => {
  if (errorCode(error) !== 'EPIPE') throw error;
});

// All is done and written by then. Left to itself, Node would go on to take its heap apart.
process.on('beforeExit', () => process.exit());

program.parseAsync().catch((error: unknown) => {
  process.exitCode = exitStatus(error);
});
