// Chooses the reader of an XML file, by its root element.
import { InputError } from '../../../solver/core/input-error.ts';
import { quote } from '../../../solver/core/wording.ts';
import { parseXml, type XmlElement } from '../xml.ts';
import { readGbXml } from './gbxml.ts';
import { at, type Found } from './imported.ts';
import { readTherm } from './therm.ts';
import { readWufiProject } from './wufi.ts';

const READERS = new Map<string, (root: XmlElement, fileName: string) => Found>([
  ['gbXML', readGbXml],
  ['Materials', readTherm],
  ['THERM-XML', readTherm],
  ['WUFIplusProject', readWufiProject],
]);

export function readMaterialXml(text: string, fileName: string): Found {
  const root = parseXml(text, fileName);
  const read = READERS.get(root.name);
  if (read) return at(fileName, () => read(root, fileName));
  throw new InputError(
    `${fileName} is XML of the kind ${quote(root.name)}, which cannot be read. Export it as gbXML or IDF, or put its materials in a table.`,
  );
}
