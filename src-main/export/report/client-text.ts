// Warnings and verdicts are stored with their runs as finished sentences, written for whoever sits at the program.
// The reader of a report needs what they state, but cannot act on what they ask.

const VERBS =
  'add|check|choose|compare|confirm|edit|enter|fix|give|import|keep|pick|put|refine|rerun|run|search|select|set|shorten|split|start|switch|take|try|turn|use';
/** A verb and its object. "Run 2", "Start date" and "Use of the room" are no orders. */
const ORDER = String.raw`(?:${VERBS}) (?!of\b|date\b|point\b|run\b)[a-z“"]`;
const OPENING_ORDER = new RegExp(`^(?:(?:For|If|To) [^,]+, |For [^,]+ (?=take ))?${ORDER}`);
const CLOSING_ORDER = new RegExp(`(?:[;:]|, so) (?:for [^,]+, )?(?:add \\d|${ORDER}).*$`);
const SENTENCE_END = /(?<=[.?]) (?=\p{Lu})/u;
/** How the list of a weather file's repairs opens; the second wording is that of runs stored by release 1.0.0. */
const REPAIRS = /Corrected on import|Repaired while reading/;

const IMPERSONAL: [RegExp, string][] = [
  [/\b(?:the limit (?:that )?you set|your limit)\b/g, 'the specified limit'],
  [/\bthan you allow\b/g, 'than specified'],
  [/\bYour\b/g, 'The specified'],
  [/\byour\b/g, 'the specified'],
];

function isForTheUser(sentence: string): boolean {
  const plain = /^(?:For|If|To) /.test(sentence) ? sentence : sentence.charAt(0).toLowerCase() + sentence.slice(1);
  return OPENING_ORDER.test(plain) || sentence.endsWith('?') || /\b(?:yours to set|was meant)\b/.test(sentence);
}

function stated(sentences: string[]): string {
  const text = sentences.map((sentence) => sentence.replace(CLOSING_ORDER, '.')).join(' ');
  return IMPERSONAL.reduce((changed, [personal, neutral]) => changed.replace(personal, neutral), text);
}

/** One of Dewline's own messages without its instructions and questions. The first sentence, its finding, always stays. */
export function forClient(message: string): string {
  // Repairs are told in the past tense, which for “put” and “set” reads like an order.
  if (REPAIRS.test(message)) return message;
  return stated(message.split(SENTENCE_END).filter((sentence, index) => index === 0 || !isForTheUser(sentence)));
}

/** The same for a material's note, of which nothing may be left. */
export function noteForClient(note: string): string {
  return stated(note.split(SENTENCE_END).filter((sentence) => !isForTheUser(sentence)));
}
