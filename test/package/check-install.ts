// Installs Dewline outside the checkout, from `npm pack` and from its git URL (the last commit), and uses each.
// With --quick nothing is compiled: the checkout lends its SQLite binding.
import { cpSync, mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { exercise, root, run, scratchFolder } from './steps.ts';

const BINDING = 'node_modules/better-sqlite3-v12/build/Release/better_sqlite3.node';
const quick = process.argv.includes('--quick');
const folder = scratchFolder();
// Settings that `npm run` passes down would point the inner npm at this checkout.
delete process.env.npm_config_local_prefix;

run(root, ['npm', 'pack', '--pack-destination', folder, '--loglevel=warn']);
const sources = { tarball: join(folder, readdirSync(folder)[0]), git: `git+${pathToFileURL(root)}` };

for (const [name, source] of Object.entries(sources)) {
  const project = join(folder, name);
  mkdirSync(project);
  writeFileSync(join(project, 'package.json'), '{ "private": true }');
  run(project, ['npm', 'install', '--no-audit', '--loglevel=error', ...(quick ? ['--ignore-scripts'] : []), source]);
  if (quick) cpSync(join(root, BINDING), join(project, BINDING));
  console.log(`Installed from ${name}:`);
  run(project, ['node', '--input-type=module', '--eval', "import { runCase } from 'dewline'"]);
  await exercise([join(project, 'node_modules/.bin/dewline')], project);
}
