import * as common from "./common";
import * as courier from "./courier";
import * as grid from "./grid";
import * as jobs from "./jobs";
import * as round from "./round";
import * as sheet from "./sheet";

// Each feature keeps both languages in one file, where the compiler holds them to the same keys.

export const english = {
  ...common.english,
  ...courier.english,
  ...grid.english,
  ...jobs.english,
  ...round.english,
  ...sheet.english,
};

export const chinese: typeof english = {
  ...common.chinese,
  ...courier.chinese,
  ...grid.chinese,
  ...jobs.chinese,
  ...round.chinese,
  ...sheet.chinese,
};
