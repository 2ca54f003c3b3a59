/** Bad input. It is shown without a stack trace, and the command exits 2. */
export class UsageError extends Error {}

/** Untrusted text for a message, with no control character that a terminal or a log would act on. */
export function quoted(text: string): string {
  const shown = text.length > 300 ? `${text.slice(0, 300)}…` : text;
  return `"${shown.replace(/\p{Cc}/gu, (c) => `\\x${c.charCodeAt(0).toString(16).padStart(2, '0')}`)}"`;
}
