import { defineConfig } from "vite";

export default defineConfig({
  build: {
    // Solver.Api.csproj copies this folder beside the executable.
    outDir: "../../artifacts/web",
    emptyOutDir: true,
    // The Content-Security-Policy allows no data: addresses.
    assetsInlineLimit: 0,
    license: { fileName: "assets/licenses.txt" },
  },
});
