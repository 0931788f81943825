export const HELP = `Convert a temperature, or the temperature columns of a CSV file.

Usage
  thermocast VALUE [--to SCALE]
  thermocast FILE --column NAME [--from SCALE] --to SCALE [-o FILE]

Examples
  thermocast 98.6F --to C
  thermocast -40C
  thermocast weather.csv --column temp_max --column temp_min --from C --to F -o out.csv
  cat station.csv | thermocast - --column 3 --from C --to F --scale-factor 0.1 --missing -9999

Scales: C, F, K, R, Re, Ro, De and N, or their names.

Options
      --from SCALE        the input's scale, unless the value or the header names it
      --to SCALE          the scale wanted; for a VALUE, all eight if left out
      --delta             the values are differences, so no offset applies
      --digits N          round to exactly N decimals (0 to 12)
      --decimal MARK      the decimal mark: . or ,
  -h, --help
  -v, --version

Options for a FILE (- is standard input)
  -c, --column NAME|N     a column, by name or by number from 1; repeatable
  -o, --output FILE       write here, all or nothing; it may be the input
      --missing MARKER    a value that means a gap, such as -9999; repeatable
      --scale-factor X    multiply the stored numbers by X first: 0.1 for tenths
      --on-invalid WHAT   error (the default), keep or blank
      --delimiter CHAR    such as ; or tab
      --encoding NAME     such as utf-8, utf-16le, windows-1251 or shift_jis
      --header-line N     the line that names the columns; 0 for none
      --keep-header       neither read the scale from the header nor rewrite it

Only the chosen cells, and the scale in their header, change. The format is detected.
Exit code: 0 on success, 1 for bad data or a failed read or write, 2 for bad usage.
`;
