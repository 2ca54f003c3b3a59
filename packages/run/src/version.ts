/** The release of qedjs. */
export const version = '0.1.0';
