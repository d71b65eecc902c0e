// Installs Dewline outside the checkout, from `npm pack` and from its git URL (the last commit), and uses each.
// With --quick nothing is compiled: the checkout lends its SQLite binding.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import manifest from '../../package.json';
import { exercise, root, run, scratchFolder } from './steps.ts';

const folder = scratchFolder();
// Settings that `npm run` passes down would point the inner npm at this checkout.
delete process.env.npm_config_local_prefix;

if (process.argv.includes('--quick')) {
  // The driver's installer takes a local archive of this name in preference to compiling.
  const driver = join(root, 'node_modules/better-sqlite3-v12');
  const { version } = JSON.parse(readFileSync(join(driver, 'package.json'), 'utf8'));
  const name = `better-sqlite3-v${version}-node-v${process.versions.modules}-${process.platform}-${process.arch}.tar.gz`;
  run(driver, ['tar', '-czf', join(folder, name), 'build/Release/better_sqlite3.node']);
  process.env.npm_config_better_sqlite3_local_prebuilds = folder;
}

run(root, ['npm', 'pack', '--pack-destination', folder, '--loglevel=warn']);
const sources = { tarball: join(folder, `dewline-${manifest.version}.tgz`), git: `git+${pathToFileURL(root)}` };

for (const [name, source] of Object.entries(sources)) {
  const project = join(folder, name);
  mkdirSync(project);
  writeFileSync(join(project, 'package.json'), '{ "private": true }');
  run(project, ['npm', 'install', '--no-audit', '--loglevel=error', source]);
  console.log(`Installed from ${name}:`);
  run(project, ['node', '--input-type=module', '--eval', "import { runCase } from 'dewline'"]);
  await exercise([join(project, 'node_modules/.bin/dewline')], project);
}
