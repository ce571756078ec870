import type { components } from "#openapi";

// The server's types, which `make types` generates from docs/openapi.json.

type Schemas = components["schemas"];

type Frozen<Part> = { readonly [Key in keyof Part]: Frozen<Part[Key]> };

type Whole<Part> = Part extends readonly (infer Item)[]
  ? readonly Whole<Item>[]
  : Part extends object
    ? { readonly [Key in keyof Part]-?: Whole<Exclude<Part[Key], undefined>> }
    : Part;

/** A schema as a request may send it, without its optional fields. */
export type Sent<Name extends keyof Schemas> = Frozen<Schemas[Name]>;

/** A schema as the server writes it, with every field. */
export type Answer<Name extends keyof Schemas> = Whole<Schemas[Name]>;

/** For what a page builds itself: it leaves a field out, and never sets it to null. */
export type Filled<Part> = { readonly [Key in keyof Part]: Exclude<Part[Key], null> };
