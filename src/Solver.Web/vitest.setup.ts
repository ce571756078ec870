import { vi } from "vitest";

// Unit tests try logic, and pages are tried in a real browser. This is all that the choice of language touches.
vi.stubGlobal("navigator", { language: "en" });
vi.stubGlobal("document", { documentElement: { setAttribute: () => undefined } });
