import "@fontsource-variable/manrope";
import "leaflet/dist/leaflet.css";
import "uplot/dist/uPlot.min.css";
// Among rules of equal weight the later wins, so the sheets go from the most general to the most particular. Each kind
// of problem imports its own, which come last.
import "./ui/styles/theme.css";
import "./ui/styles/base.css";
import "./ui/styles/controls.css";
import "./ui/styles/parts.css";
import "./ui/styles/map.css";
import "./app/app.css";
import "./access/access.css";
import "./jobs/jobs.css";
import "./dispatch/dispatch.css";
import "./door/door.css";
import "./globe/globe.css";
import "./sheets/import.css";
import "./sheets/places/places.css";
import "./days/days.css";
import "./days/board/board.css";
import "./days/board/timeline.css";
import "./days/phone/phone.css";
import "./days/print/print.css";
import { render } from "preact";
import { Router } from "wouter-preact";
import { App } from "./app/App";
import { guardNavigation } from "./ui/leaving";

const root = document.getElementById("app");
if (root) {
  render(
    <Router base={new URL(document.baseURI).pathname.slice(0, -1)} aroundNav={guardNavigation}>
      <App />
    </Router>,
    root,
  );
}
