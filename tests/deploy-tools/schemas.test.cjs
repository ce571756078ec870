// Holds the files in deploy/ and the workflow to their tools' own schemas. Each check is also shown a fault.
const assert = require("node:assert/strict");
const { spawnSync } = require("node:child_process");
const { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } = require("node:fs");
const { join } = require("node:path");
const { test } = require("node:test");
const { validateWorkflow } = require("@action-validator/core");
const { validate: validateDockerfile } = require("dockerfile-utils");
const { parseAllDocuments } = require("yaml");

const root = join(__dirname, "../..");
const read = (path) => readFileSync(join(root, path), "utf8");
const filesIn = (folder) => readdirSync(join(root, folder)).map((name) => `${folder}/${name}`);

function holds(paths, faultsOf, [right, wrong]) {
  for (const path of paths) {
    test(path, () => {
      assert.deepEqual(faultsOf(read(path)), []);
      assert.notDeepEqual(faultsOf(read(path).replace(right, wrong)), []);
    });
  }
}

function manifestFaults(text) {
  return parseAllDocuments(text).flatMap((document) => {
    const { apiVersion, kind, ...body } = document.toJS();
    try {
      new (require(`kubernetes-models/${apiVersion}`)[kind])(body).validate();
      return [];
    } catch (error) {
      return [error.message];
    }
  });
}

/** Grafana publishes its schema as TypeScript. Any field may be left out, since Grafana has defaults for them. */
function dashboardFaults(text) {
  const dashboard = JSON.parse(text);
  const kinds = [...new Set(dashboard.panels.map(({ type }) => type))];
  const folderOf = (kind) => `@grafana/schema/dist/types/raw/composable/${kind}/panelcfg/x`;
  const typesOf = (kind) =>
    `${folderOf(kind)}/${readdirSync(join(__dirname, "node_modules", folderOf(kind)))
      .find((name) => name.endsWith(".d.ts"))
      .slice(0, -5)}`;
  const source = [
    'import type * as schema from "@grafana/schema";',
    ...kinds.map((kind) => `import type * as ${kind} from "${typesOf(kind)}.d.ts";`),
    // biome-ignore lint/suspicious/noTemplateCurlyInString: it is TypeScript's own
    "type Json<T> = T extends string ? `${T}` : T extends object ? { [K in keyof T]?: Json<T[K]> } : T;",
    `(${text}) satisfies Json<schema.Dashboard>;`,
    ...dashboard.panels.flatMap(({ type, options = {}, fieldConfig }) => [
      `(${JSON.stringify(options)}) satisfies Json<${type}.Options>;`,
      `(${JSON.stringify(fieldConfig.defaults.custom ?? {})}) satisfies Json<schema.GraphFieldConfig>;`,
    ]),
  ];
  const folder = mkdtempSync(join(__dirname, "node_modules/.check-"));
  try {
    writeFileSync(join(folder, "dashboard.ts"), source.join("\n"));
    const options = "--noEmit --strict --skipLibCheck --module preserve --ignoreConfig dashboard.ts".split(" ");
    const { status, stdout } = spawnSync(join(__dirname, "node_modules/.bin/tsc"), options, { cwd: folder });
    return status === 0 ? [] : [`${stdout}`];
  } finally {
    rmSync(folder, { recursive: true });
  }
}

holds(filesIn("deploy/grafana/dashboards"), dashboardFaults, ['"mode": "fixed"', '"mode": "fix"']);
holds(filesIn("deploy/kubernetes"), manifestFaults, [/replicas: \d/, "replicas: two"]);
holds(["deploy/Dockerfile"], validateDockerfile, ["EXPOSE 8080", "EXPOSE http"]);
holds(filesIn(".github/workflows"), (text) => validateWorkflow(text).errors, ["runs-on", "run-on"]);
