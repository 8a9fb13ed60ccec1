/** A key, or a function that stands for one. Each certificate is the content of a PEM or DER file. */
export type PdfSigner =
  | {
      /** The content of a PKCS #12 or PEM file, with an RSA or ECDSA key. */
      key: string | Uint8Array;
      keyPassword?: string | undefined;
      /** Those that `key` lacks: the signer's own, or its issuers'. */
      certificates?: readonly (string | Uint8Array)[] | undefined;
    }
  | {
      /** The signer's own first, then its issuers'. */
      certificates: readonly (string | Uint8Array)[];
      /** Signs `data` with SHA-256: RSA in PKCS #1 v1.5, or ECDSA, in DER or as r and s side by side. */
      sign(data: Uint8Array): Uint8Array | ArrayBuffer | Promise<Uint8Array | ArrayBuffer>;
    };
