/** Reads the style sheet's colours and font as the theme now has them, for what is drawn on a canvas. */
export function readTheme() {
  const style = getComputedStyle(document.documentElement);
  return {
    font: style.fontFamily,
    /** The value of the custom property `--name`. */
    colour: (name: string) => style.getPropertyValue(`--${name}`).trim(),
  };
}
