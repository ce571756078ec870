import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    setupFiles: "vitest.setup.ts",
    // A process for each file would take longer than all the tests. So a test puts back any module's state it changes.
    isolate: false,
  },
});
