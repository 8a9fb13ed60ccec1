export { digest, encryptsOnlyAttachments, FileCipher } from "../security/ciphers.js";
export { hashPassword, PADDING, rc4Rounds, saslPrep, stretch } from "../security/password-hashes.js";
export { StandardSecurity } from "../security/standard-security.js";
