import type { Configuration } from 'electron-builder';
import { DOCUMENT_EXTENSION } from './src-main/hosts/electron/extension.ts';

const config: Configuration = {
  appId: 'app.dewline.desktop',
  icon: 'resources/icons/icon.svg',
  directories: { output: 'release', buildResources: 'resources/icons' },
  files: [
    'dist/*.{js,cjs,md,br}',
    'dist/renderer/**',
    // Electron takes version 13, whose binaries come ready-made and need neither a rebuild nor their source.
    '!**/node_modules/better-sqlite3-v12/**',
    '!**/node_modules/better-sqlite3/{deps,src,build}/**',
  ],
  npmRebuild: false,
  asarUnpack: ['**/*.node'],
  // No fuses are set: the solver's child processes need `runAsNode`, which is on by default.
  fileAssociations: [
    {
      ext: DOCUMENT_EXTENSION,
      name: 'Dewline document',
      description: 'Dewline wall or project',
      mimeType: 'application/x-dewline',
      rank: 'Owner',
    },
  ],
  win: { target: 'nsis' },
  // NSIS registers file associations only for an install for all users.
  nsis: { oneClick: false, perMachine: true, allowToChangeInstallationDirectory: true },
  mac: { target: 'dmg', category: 'public.app-category.productivity' },
  linux: { target: 'AppImage', category: 'Science;Engineering', syncDesktopName: true },
};

export default config;
