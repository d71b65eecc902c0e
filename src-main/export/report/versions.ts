import { CURRENT_VERSIONS, isOutdated, type Versions } from '../../store/versions.ts';
import type { Block, Fact } from './model.ts';
import { sharedBy } from './reported-run.ts';

export const versionsText = ({ engineVersion, rulesVersion }: Versions): string =>
  `engine ${engineVersion} and rules ${rulesVersion}`;

export function versionFacts({ engineVersion, rulesVersion }: Versions): Fact[] {
  return [
    ['Engine version', engineVersion],
    ['Rules version', rulesVersion],
  ];
}

/** A notice for the first page, if any of a study's or the runs' results are older than this release. */
export function outdatedBlocks(results: Versions[]): Block[] {
  const old = sharedBy(results.map((versions) => (isOutdated(versions) ? [versionsText(versions)] : [])));
  if (old.length === 0) return [];
  const made = old.map(({ item, letters }) => `${letters ? `${letters}: calculated` : 'Calculated'} with ${item}.`);
  const doubt = `The current release has ${versionsText(CURRENT_VERSIONS)}, and may give other verdicts.`;
  return [{ kind: 'callout', status: 'watch', title: 'Results of an older version', text: [...made, doubt].join(' ') }];
}
