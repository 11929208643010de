// Users' names stay text in every language that we write.

/** For text and quoted attributes. Characters that XML forbids become U+FFFD. */
export function escapeXml(text: string): string {
  return text
    .replace(/[&<>"']/g, (mark) => `&#${mark.charCodeAt(0)};`)
    .replace(/(?![\t\n\r])[\p{Cc}\p{Cs}\ufffe\uffff]/gu, '\ufffd');
}

/** The name in the characters that Verilog allows. A backquote would start a macro even when escaped. */
export function verilogName(name: string): string {
  return name.replace(/[^!-_a-~]/gu, (mark) => `_u${mark.codePointAt(0)?.toString(16)}_`) || '_';
}

/**
 * The name as a Verilog identifier. Unless it cannot be a keyword it is escaped, as in `\bus<0> `,
 * which Verilog takes for the same identifier as the plain spelling.
 */
export function verilogIdentifier(name: string): string {
  const ascii = verilogName(name);
  const mayBeKeyword = /^(?:[a-z_]{2,}|[a-z]{3,}[01])$/.test(ascii);
  return /^[A-Za-z_]\w*$/.test(ascii) && !mayBeKeyword ? ascii : `\\${ascii} `;
}

/** A prefix for a netlist's own signals that none of the user's names starts with. */
export function freePrefix(wanted: string, names: readonly string[]): string {
  let prefix = wanted;
  while (names.some((name) => name.startsWith(prefix))) prefix = `_${prefix}`;
  return prefix;
}
