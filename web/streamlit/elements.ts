// Finds and measures the elements that Streamlit draws, for which it has no API.

const THEME_COLOURS = ["--st-background-color", "--st-text-color", "--st-primary-color"];

/** Finds the button that Python drew with this key. */
export const streamlitButton = (key: string) =>
  document.querySelector<HTMLElement>(`.st-key-${key} button`);

/** Measures the bar that covers the top of the window. Outside the dashboard that gives 0. */
export const headerHeight = () =>
  document.querySelector("[data-testid=stHeader]")?.clientHeight ?? 0;

/** Gives `target` the theme, which Streamlit sets only on what lies inside a component. */
export function copyTheme(component: HTMLElement, target: HTMLElement) {
  const theme = getComputedStyle(component);
  for (const name of THEME_COLOURS) target.style.setProperty(name, theme.getPropertyValue(name));
  target.style.fontFamily = theme.fontFamily;
}

/** Gives a page without Streamlit one of our themes, in the variables that components read. */
export function setTheme({ style }: HTMLElement, theme: "light" | "dark") {
  style.colorScheme = theme;
  for (const [k, role] of ["bg", "text", "accent"].entries())
    style.setProperty(THEME_COLOURS[k], `var(--${theme}-${role})`);
}
