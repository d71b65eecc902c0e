import { Option, type Command } from 'commander';
import type { DownloadFlags } from './download-weather.ts';

export function registerWeather(program: Command): void {
  program
    .command('weather')
    .description('summarise a weather file and list any corrections made to it, or download weather')
    .argument(
      '[files...]',
      'EPW, WAC, DWD TRY, C6B, CSV, XLSX, JSON or builtin:NAME; several CCD files make one climate',
    )
    .option('--json', 'print JSON instead of text')
    .option('--list', 'list the places that have built-in weather')
    .option('--column <choices...>', 'HEADING=ROLE or HEADING=ROLE:UNIT, to correct a column that was detected wrongly')
    .addOption(
      new Option('--date-order <order>', 'for dates like 01/02/2024').choices([
        'day-first',
        'month-first',
        'year-first',
      ]),
    )
    .option('--latitude <degrees>', 'north positive, where the file has none')
    .option('--longitude <degrees>', 'east positive')
    .option('--time-zone <hours>', "the weather's offset from UTC, east positive")
    .addOption(
      new Option(
        '--download <site>',
        'LAT,LON or a town: get hourly years from NASA POWER, which is sent the coordinates',
      ).conflicts(['list', 'column', 'dateOrder', 'latitude', 'longitude']),
    )
    .option('--years <first-last>', 'to download, such as 2015-2024 (default: the latest ten)')
    .option('--severe-for <case>', 'save only the downloaded year that is most severe for this case')
    .option('--out <file>', 'save the weather for use in a case file')
    .action(async (paths: string[], flags: DownloadFlags, command: Command) =>
      (flags.download ?? flags.years ?? flags.severeFor) === undefined
        ? (await import('./describe-weather.ts')).describeWeather(paths, flags)
        : (await import('./download-weather.ts')).downloadWeather(paths, flags, command),
    );
}
