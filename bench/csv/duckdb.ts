// Runs the SQL in its first argument on DuckDB, on two threads.
import { createRequire } from 'node:module';

interface Database {
  connect(): Promise<{ run(sql: string): Promise<unknown> }>;
}

// Required, so that the project type-checks without it. The path is that of this folder's own install.
const { DuckDBInstance } = createRequire(`${process.cwd()}/bench/csv/`)('@duckdb/node-api');
const database: Database = await DuckDBInstance.create(':memory:', { threads: '2' });
await (await database.connect()).run(process.argv[2]);
