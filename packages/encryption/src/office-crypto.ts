export { type AgileKey, unlockAgile } from "./office-crypto/agile.js";
export { decryptPackage } from "./office-crypto/encrypted-package.js";
export { decryptSummaries } from "./office-crypto/encrypted-summary.js";
export { type Rc4Key, unlockRc4 } from "./office-crypto/rc4-key.js";
export { rotateLeft, unlockXor } from "./office-crypto/xor-obfuscation.js";
