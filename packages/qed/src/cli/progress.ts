/** Hears how far the current stage of a run has come, from 0 to 1. */
export type Progress = (stage: string, fraction: number) => void;

const quietMilliseconds = 250;
const millisecondsPerFrame = 100;

function timeLeft(milliseconds: number): string {
  const seconds = Math.ceil(milliseconds / 1000);
  if (seconds < 120) return `${seconds} s`;
  return seconds < 7200 ? `${Math.round(seconds / 60)} min` : `${Math.round(seconds / 3600)} h`;
}

/** One line of progress, in at most `columns` characters. */
export function progressLine(
  stage: string,
  fraction: number,
  elapsed: number,
  columns = 80,
): string {
  const done = Math.min(1, Math.max(0, fraction));
  const bar = '█'.repeat(Math.round(24 * done)).padEnd(24, '░');
  const left = done > 0 && done < 1 ? `, ${timeLeft(elapsed / done - elapsed)} left` : '';
  return `${stage} ${bar} ${Math.floor(100 * done)}%${left}`.slice(0, columns - 1);
}

/** Does `work` under a progress bar, which only a terminal sees and a short run never shows. */
export async function withProgressBar<T>(work: (progress: Progress) => Promise<T>): Promise<T> {
  const terminal = process.stderr;
  if (!terminal.isTTY) return work(() => {});
  let nextFrame = performance.now() + quietMilliseconds;
  let current = { stage: '', start: 0 };
  let lastHeard = performance.now();
  try {
    return await work((stage, fraction) => {
      const now = performance.now();
      if (stage !== current.stage) current = { stage, start: lastHeard };
      lastHeard = now;
      if (now < nextFrame) return;
      nextFrame = now + millisecondsPerFrame;
      const line = progressLine(stage, fraction, now - current.start, terminal.columns || 80);
      // The cursor returns to the margin, so that a warning overwrites the bar.
      terminal.write(`\x1b[K${line}\r`);
    });
  } finally {
    terminal.write('\x1b[K');
  }
}
