export const HELP = `Convert a temperature, or the temperature columns of a table.

Usage
  thermocast VALUE [--to SCALE]
  thermocast FILE --column NAME [--from SCALE] --to SCALE [-o FILE]
  thermocast FILE --explain
  thermocast --bench [--job NAME]

Examples
  thermocast 98.6F --to C
  thermocast -40C
  thermocast weather.csv --column temp_max --column temp_min --from C --to F -o out.csv
  thermocast buoy.txt.gz -c WTMP --to F
  cat daily.csv | thermocast - -c 4 --from C --to F --where 3=TMAX,TMIN --scale-factor 0.1

Scales: C, F, K, R, Re, Ro, De and N, or their names.

Options
      --from SCALE        the input's scale, unless the value, header or unit column names it
      --to SCALE          the scale wanted; for a VALUE, all eight if left out
      --delta             the values are differences, so no offset applies
      --digits N          round to exactly N decimals (0 to 12)
      --decimal MARK      the decimal mark: . or ,
  -h, --help
  -v, --version

Options for a FILE (- is standard input; gzip is unpacked)
      --explain           convert nothing; show the detected format and the columns
  -c, --column NAME|N     a name, a number from 1, or a range such as 2-19; repeatable
      --delta-column NAME the same, for a column of differences such as anomalies
  -o, --output FILE       write here, all or nothing; it may be the input; .gz packs it
      --where NAME=A,B    convert only rows with one of these in that column; repeatable
      --unit-column NAME  the column with each row's scale, which is rewritten; or none
      --missing MARKER    a value that means a gap, such as -9999; repeatable
      --scale-factor X    multiply the stored numbers by X first: 0.1 for tenths
      --on-invalid WHAT   error (the default), blank, or keep: they stay on the old scale
      --delimiter CHAR    such as ; or tab; space for columns lined up with spaces
      --encoding NAME     such as utf-8, utf-16le, windows-1251 or shift_jis
      --header-line N     the line that names the columns; 0 for none
      --skip-lines N      copy the first N lines without reading them
      --keep-header       neither read the scale from the header nor rewrite it
      --line-buffered     judge the format from the first row, and write rows as they come

Options for --bench, which times the library on this machine, from C to F unless told
      --job NAME          convert (the default), compare, count, extremes or all; repeatable
      --length N          how many values, up to 20000000; a million by default; repeatable
      --float64           as doubles, which convert and compare use unless told
      --float32           as Float32, which extremes uses
      --scale-factor X    as 16-bit integers that count in X degrees; count uses 0.01
      --missing NUMBER    make a tenth of the values this marker for a gap
      --json              print the results as JSON

Only the chosen cells, and the labels of their scale, change. The format is detected from
the first 128 KiB. Read the warnings: each names a number or a label that may now be wrong.
Exit code: 0 on success, 1 for bad data or a failed read or write, 2 for bad usage.
`;
