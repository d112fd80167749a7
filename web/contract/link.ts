import { LONGEST_FRAGMENT, LONGEST_LINKED } from "./limits.ts";
import type { Fields } from "./types.ts";

// A lone surrogate would make encodeURIComponent throw.
function encode(text: string): string {
  return encodeURIComponent(text.replace(/\p{Surrogate}/gu, "\ufffd")).replace(
    /[!'()*]/g,
    (character) => `%${character.charCodeAt(0).toString(16).toUpperCase()}`,
  );
}

// Run by run, so that a bare % in a link written by hand (k%m) stays what it is.
function decode(text: string): string {
  return text.replace(/(?:%[0-9a-f]{2})+/gi, (escapes) => {
    try {
      return decodeURIComponent(escapes);
    } catch {
      return escapes;
    }
  });
}

export function fitsInLink(fields: Fields): boolean {
  const length = Object.values(fields).reduce((sum, value) => sum + value.length, 0);
  return (
    length < LONGEST_LINKED / 10 ||
    (length <= LONGEST_LINKED && toFragment(fields).length <= LONGEST_FRAGMENT)
  );
}

/** The part of a link after `#`. */
export function toFragment(fields: Fields): string {
  return Object.entries({ v: "1", ...fields })
    .map(([name, value]) => `${encode(name)}=${encode(value)}`)
    .join("&");
}

export function fromFragment(fragment: string): Fields {
  const pairs = fragment
    .replace(/^#/, "")
    .split("&")
    .filter((pair) => pair !== "")
    .map((pair): [string, string] => {
      const [name = "", ...value] = pair.split("=");
      return [decode(name), decode(value.join("="))];
    });
  return Object.fromEntries(pairs.filter(([name, value]) => name !== "v" || value !== "1"));
}

export function linkTo(page: string, fields: Fields): string {
  return `${page}#${toFragment(fields)}`;
}

/** Whether other people can reach the address. */
export function isPublic(address: string): boolean {
  return /^https?:\/\/(?!(localhost|127\.[\d.]+|\[::1\])[:/])/.test(address);
}
