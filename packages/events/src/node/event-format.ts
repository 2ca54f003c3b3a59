import { InvalidInputError } from '@qedjs/base';

/** A format of event files, by its usual ending. */
export type EventFormat = `${'lhe' | 'hepmc' | 'csv'}${'' | '.gz'}` | 'parquet';

const ending = /\.(?:(?:(lhe)f?|(hepmc)3?|(csv))(\.gz)?|(parquet))$/;

/** The format that the ending of a file's name asks for. */
export function formatOfPath(path: string): EventFormat {
  const parts = ending.exec(path.toLowerCase());
  if (parts) return parts.slice(1).join('') as EventFormat;
  throw new InvalidInputError(
    `The name ${JSON.stringify(path)} does not tell the format. ` +
      'End it in .lhe, .hepmc or .csv, each with or without .gz, or in .parquet.',
  );
}
