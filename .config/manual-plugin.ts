import { normalizePath, type Plugin } from 'vite';
import { readManual } from './manual.ts';

const MODULE_NAME = 'virtual:dewline-manual';

/** Serves the manual's pages as a module. It imports their pictures, which makes them files of the build. */
export function manualPlugin(folder: string): Plugin {
  return {
    name: 'dewline-manual',
    resolveId: (id) => (id === MODULE_NAME ? `\0${id}` : undefined),
    load(id) {
      if (id !== `\0${MODULE_NAME}`) return undefined;
      const pictures: string[] = [];
      const pages = readManual(folder, (path) => {
        if (!pictures.includes(path)) pictures.push(path);
        return `{picture${pictures.indexOf(path)}}`;
      });
      const imports = pictures.map((path, at) => `import picture${at} from ${JSON.stringify(normalizePath(path))};`);
      const value = JSON.stringify(pages).replace(/\{(picture\d+)\}/g, '" + $1 + "');
      return [...imports, `export default ${value};`].join('\n');
    },
  };
}
