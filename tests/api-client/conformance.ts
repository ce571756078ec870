import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { Ajv2020 } from "ajv/dist/2020.js";
import type { Middleware } from "openapi-fetch";

const document = JSON.parse(readFileSync("docs/openapi.json", "utf8"));

// The document allows further fields, since later releases add some. This release must send none that it does not list.
function close(part: unknown): void {
  if (typeof part !== "object" || part === null) return;
  Object.values(part).forEach(close);
  if ("properties" in part && "type" in part) Object.assign(part, { additionalProperties: false, ...part });
}
const { ProblemDetails, ...others } = document.components.schemas;
close(others);

const ajv = new Ajv2020({ strict: false, validateFormats: false }).addSchema(document, "api");

/** Demands that a value has the schema at a place in the document. */
export function demandSchema(place: string[], value: unknown): void {
  const pointer = place.map((key) => encodeURIComponent(key.replaceAll("/", "~1"))).join("/");
  const validate = ajv.getSchema(`api#/${pointer}/schema`);
  assert(validate, `The document lacks ${place.join(" ")}.`);
  assert(validate(value), `${place.join(" ")}: ${JSON.stringify(validate.errors?.slice(0, 3))}`);
}

/** Holds every answer to the document: its status, its media type and its JSON. */
export const conformance: Middleware = {
  async onResponse({ request, response, schemaPath }) {
    const operation = ["paths", schemaPath, request.method.toLowerCase()];
    const listed = operation.reduce((part, key) => part[key], document).responses[response.status];
    assert(listed, `${operation.join(" ")} does not list the status ${response.status}.`);
    const type = response.headers.get("Content-Type")?.split(";")[0];
    assert(type ? listed.content?.[type] : !listed.content, `${operation.join(" ")} does not list the type ${type}.`);
    if (type?.endsWith("json")) {
      demandSchema([...operation, "responses", `${response.status}`, "content", type], await response.clone().json());
    }
  },
};
