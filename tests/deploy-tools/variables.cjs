// Chooses and fills in a dashboard's variables with Grafana's own code, of the version that deploy/ names.
// Each line of standard input is a request, and gets one line of JSON:
//   { "variable": its model in the dashboard, "options": [{ "value", "label" }] } refreshes its options;
//   { "text", "repeat": a variable's name or null } gives the text, filled in, once for each copy of its panel.
const Module = require("node:module");
const { createInterface } = require("node:readline");

require("global-jsdom")(undefined, { url: "http://localhost" });

// Variables use nothing of what draws a page, so anything may stand in for it.
const anything = new Proxy(function stand() {}, {
  get: (target, key) => (key === "prototype" ? target.prototype : key === Symbol.toPrimitive ? () => "" : anything),
  apply: () => anything,
});
globalThis.IntersectionObserver = anything;
const load = Module._load;
const drawing = /^(@grafana\/(ui|runtime|e2e-selectors|i18n|schema\/dist)|@emotion|@floating-ui|@tanstack|react-[rg])/;
Module._load = (name, ...rest) => (drawing.test(name) ? anything : load(name, ...rest));

const {
  EmbeddedScene,
  MultiValueVariable,
  LocalValueVariable,
  SceneFlexLayout,
  SceneVariableSet,
  sceneGraph,
} = require("@grafana/scenes");
const { of } = require("rxjs");

class AnsweredVariable extends MultiValueVariable {
  getValueOptions() {
    return of(this.answer);
  }
}

const [variables, local] = [new SceneVariableSet({ variables: [] }), new SceneVariableSet({ variables: [] })];
const panel = new SceneFlexLayout({ $variables: local, children: [] });
new EmbeddedScene({ $variables: variables, body: panel });

function refresh({ name, current, multi, includeAll }, options) {
  if (!variables.getByName(name)) {
    const state = {
      name,
      value: current?.value ?? "",
      text: current?.text ?? "",
      options: [],
      isMulti: multi,
      includeAll,
    };
    variables.setState({ variables: [...variables.state.variables, new AnsweredVariable(state)] });
  }
  const variable = Object.assign(variables.getByName(name), { answer: options });
  variable.validateAndUpdate().subscribe();
  return variable.getValue();
}

function fill(text, repeat) {
  const copies = repeat ? [variables.getByName(repeat).getValue()].flat() : [undefined];
  return copies.map((value) => {
    local.setState({ variables: repeat ? [new LocalValueVariable({ name: repeat, value, text: value })] : [] });
    return sceneGraph.interpolate(panel, text);
  });
}

createInterface({ input: process.stdin })
  .on("line", (line) => {
    const { variable, options, text, repeat } = JSON.parse(line);
    console.log(JSON.stringify(variable ? refresh(variable, options) : fill(text, repeat)));
  })
  .on("close", () => process.exit());
