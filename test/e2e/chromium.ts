import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium, type Browser } from 'playwright-core';

const ON_PATH = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'microsoft-edge'];

function findChromium(): string {
  const { CHROMIUM_PATH, PATH = '', PROGRAMFILES = '', 'PROGRAMFILES(X86)': programFiles32 = '' } = process.env;
  const candidates = CHROMIUM_PATH
    ? [CHROMIUM_PATH]
    : [
        ...ON_PATH.flatMap((name) => PATH.split(delimiter).map((folder) => join(folder, name))),
        ...['Chromium', 'Google Chrome', 'Microsoft Edge'].map(
          (name) => `/Applications/${name}.app/Contents/MacOS/${name}`,
        ),
        join(PROGRAMFILES, 'Google/Chrome/Application/chrome.exe'),
        join(programFiles32, 'Microsoft/Edge/Application/msedge.exe'),
        chromium.executablePath(),
      ];
  const found = candidates.find((path) => existsSync(path));
  if (found) return found;
  throw new Error(
    'The end-to-end tests found no browser. Install Chromium, Chrome or Edge (on Debian: sudo apt-get install chromium), ' +
      'or set CHROMIUM_PATH to its executable.',
  );
}

export function launchChromium(): Promise<Browser> {
  return chromium.launch({ executablePath: findChromium(), args: ['--disable-gpu', '--disable-quic'] });
}
