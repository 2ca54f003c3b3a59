const longestQuote = 60;

/** A user's text for a message: in quotes, shortened, and with control characters escaped. */
export function quoted(text: string): string {
  return JSON.stringify(text.length > longestQuote ? `${text.slice(0, longestQuote)}…` : text);
}
