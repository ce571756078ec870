import { defineConfig } from "vite";

export default defineConfig({
  // The server sets the page's base, so that one build works under any path.
  base: "./",
  build: {
    rolldownOptions: {
      input: { index: "index.html", offline: "offline/worker.ts" },
      // A service worker keeps its address from one version to the next.
      output: { entryFileNames: ({ name }) => (name === "offline" ? "offline.js" : "assets/[name]-[hash].js") },
    },
    // Solver.Api.csproj copies this folder beside the executable.
    outDir: "../../artifacts/web",
    emptyOutDir: true,
    // The Content-Security-Policy allows no data: addresses.
    assetsInlineLimit: 0,
    license: { fileName: "assets/licenses.txt" },
  },
});
