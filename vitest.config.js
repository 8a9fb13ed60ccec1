import { devNull } from "node:os";
import { defineConfig } from "vitest/config";

const shared = {
  // Amazon's credential providers must find neither this machine's profiles nor its metadata service.
  env: {
    AWS_EC2_METADATA_DISABLED: "true",
    AWS_CONFIG_FILE: devNull,
    AWS_SHARED_CREDENTIALS_FILE: devNull,
    AWS_PROFILE: "",
    AWS_WEB_IDENTITY_TOKEN_FILE: "",
    AWS_CONTAINER_CREDENTIALS_RELATIVE_URI: "",
    AWS_CONTAINER_CREDENTIALS_FULL_URI: "",
  },
  // Other packages are used as they were built, not transformed again.
  server: { deps: { external: [/\/packages\/[^/]+\/dist\//, /\/out\//] } },
  // Only a guard against hangs: speed is shown by benchmarks.
  testTimeout: 120_000,
  hookTimeout: 120_000,
};

export default defineConfig({
  test: {
    // Left alone, vitest keeps a core free, which on two cores is half of them.
    maxWorkers: "100%",
    projects: [
      {
        test: {
          ...shared,
          name: "unit",
          include: ["{packages/*,examples}/test/**/*.test.ts", "test/*.test.ts"],
          exclude: ["**/*.system.test.ts", "**/node_modules/**"],
        },
      },
      {
        test: {
          ...shared,
          name: "system",
          include: ["packages/*/test/**/*.system.test.ts", "test/*.system.test.ts"],
          testTimeout: 600_000,
        },
      },
    ],
  },
});
