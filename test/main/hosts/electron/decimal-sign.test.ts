import { expect, test } from 'vitest';
import { decimalSignOf } from '../../../../src-main/hosts/electron/decimal-sign.ts';

test.each([
  ['en-GB', '.'],
  ['de-DE', ','],
  ['de-CH', '.'],
  ['fr-CA', ','],
  ['en-FI', ','],
  ['en-BR', ','],
  ['de-US', '.'],
  ['pl', ','],
  ['en-US@rg=dezzzz', ','],
  ['de-DE@calendar=iso8601;rg=uszzzz', '.'],
  ['sv-SE@currency=EUR', ','],
  ['c', '.'],
  ['', '.'],
])('the locale "%s" writes a "%s"', (locale, sign) => expect(decimalSignOf(locale)).toBe(sign));
