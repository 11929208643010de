import { type ReactElement, useLayoutEffect, useState } from 'react';

const KEY: string = 'lattice-atlas:theme';

export function ThemeMenu(): ReactElement {
  const [theme, setTheme] = useState(localStorage.getItem(KEY) ?? 'system');
  useLayoutEffect(() => {
    document.documentElement.dataset.theme = theme;
    localStorage.setItem(KEY, theme);
  }, [theme]);
  return (
    <select
      className="small"
      aria-label="Theme"
      value={theme}
      onChange={(event) => setTheme(event.target.value)}
    >
      <option value="system">System</option>
      <option value="light">Light</option>
      <option value="dark">Dark</option>
    </select>
  );
}
