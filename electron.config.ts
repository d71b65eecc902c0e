import type { Configuration } from 'electron-builder';
import { DOCUMENT_EXTENSION } from './src-main/hosts/electron/extension.ts';

/**
 * Without a certificate electron-builder signs nothing, which leaves Electron's own signature broken, and Apple Silicon
 * calls such an app damaged. The hardened runtime serves only notarisation, which needs a certificate.
 */
const AD_HOC = { identity: '-', hardenedRuntime: false, notarize: false };
const hasMacCertificate = Boolean(process.env.CSC_LINK || process.env.CSC_NAME);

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
  // The app does not update itself.
  publish: null,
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
  // For this user by default, without administrator rights. The file association goes into that user's registry,
  // whatever electron-builder's manual says: see SHELL_CONTEXT in its FileAssociation.nsh.
  // The publisher is the author in package.json.
  nsis: { oneClick: false, perMachine: false, allowToChangeInstallationDirectory: true },
  mac: { target: 'dmg', category: 'public.app-category.productivity', ...(hasMacCertificate ? {} : AD_HOC) },
  linux: { target: 'AppImage', category: 'Science;Engineering', maintainer: 'Dewline', syncDesktopName: true },
  // By default its desktop entry passes --no-sandbox.
  appImage: { executableArgs: [] },
};

export default config;
