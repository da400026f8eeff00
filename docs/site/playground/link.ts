// A link carries its code in the fragment, which no server sees.

export function fragmentFor(code: string): string {
  return `#${new URLSearchParams({ code })}`;
}

export function codeIn(fragment: string): string | null {
  return new URLSearchParams(fragment.slice(1)).get('code');
}
