/** A heading and all up to the next one. */
export interface ManualSection {
  anchor: string;
  title: string;
  /** 1 for the page's title. */
  depth: number;
  /** With the heading. A link's `href` is "#/" and a `Topic`. */
  html: string;
  /** Without the heading, for the search. */
  text: string;
}

export interface ManualPage {
  /** The file's name without `.md`. */
  name: string;
  title: string;
  group: string;
  sections: ManualSection[];
}

/** A page, or a section of one: "studies" or "studies/length". */
export type Topic = string;

export interface Passage {
  page: ManualPage;
  section: ManualSection;
}

export function topicOf({ page, section }: Passage): Topic {
  return `${page.name}/${section.anchor}`;
}

/** Undefined if the manual lacks the page or the section. */
export function findPassage(pages: readonly ManualPage[], topic: Topic): Passage | undefined {
  const [name, anchor] = topic.split('/');
  const page = pages.find((each) => each.name === name);
  const section = anchor ? page?.sections.find((each) => each.anchor === anchor) : page?.sections[0];
  return page && section && { page, section };
}
