import { Option, type Command } from 'commander';
import type { WeatherFlags } from './describe-weather.ts';

export function registerWeather(program: Command): void {
  program
    .command('weather')
    .description('summarise a weather file and list any corrections made to it')
    .argument('[files...]', 'EPW, WAC, DWD TRY, CSV, XLSX or builtin:NAME; several CCD files make one climate')
    .option('--json', 'print JSON instead of text')
    .option('--list', 'list the places that have built-in weather')
    .option('--column <choices...>', 'HEADING=ROLE or HEADING=ROLE:UNIT, to correct a column that was detected wrongly')
    .addOption(new Option('--date-order <order>', 'for dates like 01/02/2024').choices(['day-first', 'month-first']))
    .option('--latitude <degrees>', 'north positive, where the file has none')
    .option('--longitude <degrees>', 'east positive')
    .option('--time-zone <hours>', "the file's offset from UTC, east positive")
    .option('--out <file>', 'save the imported weather for use in a case file')
    .action(async (paths: string[], flags: WeatherFlags) =>
      (await import('./describe-weather.ts')).describeWeather(paths, flags),
    );
}
