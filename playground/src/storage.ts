// Small values that outlive the page. A browser may refuse to store them, or have no room left.

/** `localStorage` is shared by all tabs, and `sessionStorage` is one tab's own. */
export function stored<Value>(area: 'localStorage' | 'sessionStorage', name: string) {
  // Other projects may share the host.
  const key = `digwell.${name}`;
  return {
    read() {
      try {
        return (JSON.parse(window[area].getItem(key) ?? 'null') as Value | null) ?? undefined;
      } catch {
        return undefined;
      }
    },
    /** Says whether it could. */
    write(value: Value | undefined) {
      try {
        if (value === undefined) window[area].removeItem(key);
        else window[area].setItem(key, JSON.stringify(value));
        return true;
      } catch {
        return false;
      }
    },
  };
}
