/** The part of the package that is used. It has no types of its own. */
declare module 'saxen' {
  type Decode = (text: string) => string;
  export class Parser {
    on(
      event: 'openTag',
      listener: (name: string, attributes: () => Record<string, string> | false, decode: Decode) => unknown,
    ): void;
    on(event: 'text' | 'cdata' | 'closeTag', listener: (text: string, decode: Decode) => unknown): void;
    on(event: 'error', listener: (error: Error) => unknown): void;
    parse(xml: string): void;
  }
}
