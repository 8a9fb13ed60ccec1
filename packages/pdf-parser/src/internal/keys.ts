export { readKeyFile } from "../security/private-keys.js";
