/** Whether Office's theme is dark, by its background, since older versions lack `isDarkTheme`. Undefined outside Office. */
function officeIsDark(): boolean | undefined {
  const background = typeof Office === "undefined" ? undefined : Office.context?.officeTheme?.bodyBackgroundColor;
  const green = background?.match(/^#?[\da-f]{2}([\da-f]{2})[\da-f]{2}$/i)?.[1];
  return green === undefined ? undefined : parseInt(green, 16) < 128;
}

/** Keeps the page light or dark as Office is, or else as the system is. Gives a function that checks again. */
export function followTheme(): () => void {
  const systemDark = matchMedia("(prefers-color-scheme: dark)");
  const refresh = () => {
    document.documentElement.dataset.theme = (officeIsDark() ?? systemDark.matches) ? "dark" : "light";
  };
  systemDark.addEventListener("change", refresh);
  // Excel has no event for a change of theme, so the page looks when the user comes back to it.
  window.addEventListener("focus", refresh);
  refresh();
  return refresh;
}
