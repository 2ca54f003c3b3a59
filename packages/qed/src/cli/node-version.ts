/** The complaint about a version of Node that `engines` in package.json does not allow, if any. */
export function complaintAboutNode(version: string): string | undefined {
  const [major, minor] = version.split('.').map(Number);
  const isAllowed = major >= 24 || (major === 22 && minor >= 13) || (major === 20 && minor >= 19);
  if (isAllowed) return undefined;
  return `This is Node ${version}. qedjs needs Node 20 from 20.19, Node 22 from 22.13, or Node 24 or later.`;
}
