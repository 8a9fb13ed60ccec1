import type { Metadata, ParseContext, QuernError } from "@quern/core";

/** Where passwords and keys come from. */
export type KeyHolder = Pick<ParseContext, "options" | "password" | "check">;

/** What opening an encrypted file gives. */
export interface Credential {
  readonly key: Uint8Array;
  readonly isOwner: boolean;
  /** The bits of Table 22. */
  readonly permissions: number;
}

/** How an encrypted file was opened. If only attachments are encrypted, the key may be the reason why there is none. */
export interface Access extends Omit<Credential, "key"> {
  readonly key: Uint8Array | QuernError;
}

export const ALL_PERMISSIONS = -1;

/** Tika's name for each bit, counted from 1. */
const BITS = {
  can_print: 3,
  can_modify: 4,
  extract_content: 5,
  modify_annotations: 6,
  fill_in_form: 9,
  extract_for_accessibility: 10,
  assemble_document: 11,
  can_print_faithful: 12,
} as const;

export function allows(permissions: number, action: keyof typeof BITS): boolean {
  return (permissions & (1 << (BITS[action] - 1))) !== 0;
}

export function describePermissions(permissions: number, metadata: Metadata): void {
  for (const action of Object.keys(BITS) as (keyof typeof BITS)[]) {
    metadata.set(`access_permission:${action}`, allows(permissions, action));
  }
}
