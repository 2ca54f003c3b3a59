import fs from 'node:fs';
import path from 'node:path';
import { quoted, UsageError } from '../usage-error.js';

/** A version of a git repository. */
export interface Source {
  /** `URL#ref` as it was written. */
  readonly text: string;
  /** What git is given: a URL or an absolute path. */
  readonly location: string;
  readonly ref: string | undefined;
  /** Whether no ref means the development branch, rather than the repository's `HEAD`. */
  readonly prefersDevelopment?: boolean;
  /** The line that asked for it, quoted, for messages. */
  readonly origin: string;
}

const WITH_SCHEME = /^(https?|ssh|git):\/\/[\w[][^\s]*$|^file:\/\/./i;
const SCP_LIKE = /^(\w[\w.-]*@)?\w[\w.-]*:(?![:-]|\/\/)\S+$/;
const WITHOUT_SCHEME = /^\w[\w-]*(\.\w[\w-]*)+\/\S+$/;
const PATH = /^([a-z]:[/\\])?[^\s:-][^\s:]*$/i;
/** What git allows in the name of a branch or tag, less a leading `-` or `+`, which it would interpret. */
const REF = /^(?![-+/.])(?!.*(\.\.|@\{))[^\s~^:?*[\\]+$/;

function locate(url: string, folder: string): string | undefined {
  const bare = url.replace(/^git\+(?=\w+:\/\/)/i, '');
  // npm writes ssh://host:path for what git calls host:path.
  const scpLike = /^ssh:\/\/(\w[^/]*:[^\d/].*)$/i.exec(bare)?.[1];
  if (scpLike && SCP_LIKE.test(scpLike)) return scpLike;
  if (WITH_SCHEME.test(bare)) return bare;
  const local = path.resolve(folder, url);
  if (url !== '' && !url.startsWith('-') && fs.existsSync(local)) return local;
  if (SCP_LIKE.test(url) && !path.isAbsolute(url)) return url;
  if (WITHOUT_SCHEME.test(url)) return `https://${url}`;
  return PATH.test(url) ? local : undefined;
}

/** Reads `URL#ref`. A relative path counts from `folder`. */
export function parseSource(text: string, line: string, folder: string): Source {
  const origin = quoted(line);
  if (/\p{Cc}/u.test(text)) throw new UsageError(`A control character is in the URL of ${origin}.`);
  const cut = text.includes('#') ? text.lastIndexOf('#') : text.length;
  const [url, ref] = [text.slice(0, cut), cut < text.length ? text.slice(cut + 1) : undefined];
  const location = locate(url, folder);
  if (location === undefined) throw new UsageError(`No git URL or path is in ${origin}.`);
  if (ref !== undefined && !REF.test(ref)) {
    throw new UsageError(`After # must come a branch, a tag or a hash in ${origin}.`);
  }
  return { text, location, ref, origin };
}
