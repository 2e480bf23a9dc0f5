// The site's light and dark switch. Until it is used, the system decides. Every page loads this first.
const KEY = "treeq-theme";
const systemIsDark = matchMedia("(prefers-color-scheme: dark)");
const root = document.documentElement;

function apply(): void {
  const { theme } = root.dataset;
  for (const playground of document.querySelectorAll("treeq-playground"))
    playground.setAttribute("theme", theme ?? "auto");
  dispatchEvent(new Event(KEY));
}

/** Storage may be blocked, and then the choice lasts only for this visit. */
function withStorage(act: (storage: Storage) => void): void {
  try {
    act(localStorage);
  } catch {}
}

function toggle(): void {
  const dark = root.dataset.theme ? root.dataset.theme === "dark" : systemIsDark.matches;
  const theme = dark ? "light" : "dark";
  root.dataset.theme = theme;
  withStorage((storage) => storage.setItem(KEY, theme));
  apply();
}

withStorage((storage) => {
  const theme = storage.getItem(KEY);
  if (theme) root.dataset.theme = theme;
});
systemIsDark.addEventListener("change", apply);
addEventListener("DOMContentLoaded", () => {
  document.querySelector("#theme")?.addEventListener("click", toggle);
  apply();
});
