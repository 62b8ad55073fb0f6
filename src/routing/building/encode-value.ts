import { encodePath } from '../encoding.js';

/** Encodes all but letters, digits and `-._~`, for kinds of path in which any other character may be syntax. */
export function encodeValue(value: unknown): string {
  return encodePath(String(value)).replace(/[^\w%.~-]/g, (mark) => `%${mark.charCodeAt(0).toString(16).toUpperCase()}`);
}

export function encodeKeepingSlashes(value: unknown): string {
  return encodeValue(value).replaceAll('%2F', '/');
}
