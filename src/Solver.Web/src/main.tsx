import "@fontsource-variable/manrope";
import "leaflet/dist/leaflet.css";
import "uplot/dist/uPlot.min.css";
import "./styles/theme.css";
import "./styles/base.css";
import "./styles/controls.css";
import "./styles/parts.css";
import "./styles/map.css";
import "./styles/home.css";
import "./styles/job.css";
import "./styles/tour.css";
import "./styles/courier.css";
import "./styles/round.css";
import "./styles/timeline.css";
import "./styles/import.css";
import { render } from "preact";
import { Router } from "wouter-preact";
import { App } from "./App";
import { guardNavigation } from "./ui/leaving";

const root = document.getElementById("app");
if (root)
  render(
    <Router base={new URL(document.baseURI).pathname.slice(0, -1)} aroundNav={guardNavigation}>
      <App />
    </Router>,
    root,
  );
