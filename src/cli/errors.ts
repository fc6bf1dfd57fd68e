/** A failure that the user can mend. It is printed without a stack trace, with `details` on the lines below. */
export class CommandError extends Error {
  constructor(
    message: string,
    readonly details: readonly string[] = [],
    readonly exitCode: number = 1,
  ) {
    super(message);
  }
}

const SYSTEM_CAUSES: Readonly<Record<string, string>> = {
  ENOENT: "there is no such file or folder",
  ENOTDIR: "there is no such folder",
  EISDIR: "it is a folder",
  EACCES: "permission is denied",
  EPERM: "permission is denied, or another program has it open",
  EBUSY: "another program has it open",
  ENOSPC: "the disk is full",
  EFBIG: "the file would be larger than the system allows",
  EROFS: "the disk is read-only",
};

export function errorCode(error: unknown): string {
  return String((error as { code?: unknown } | null)?.code ?? "");
}

/** Why a library or the system failed, as a clause without its full stop. */
export function causeOf(error: unknown): string {
  const message = String((error as { message?: unknown } | null)?.message ?? error);
  return SYSTEM_CAUSES[errorCode(error)] ?? message.trim().replace(/\.$/, "");
}
