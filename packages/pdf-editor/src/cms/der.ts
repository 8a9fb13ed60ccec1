// Short names for building ASN.1 with node-forge, which holds bytes as strings.
import { asBuffer } from "@quern/toolkit/bytes";
import forge from "node-forge";

const { asn1 } = forge;
const { Class, Type } = asn1;

export type Asn1 = forge.asn1.Asn1;

const primitive = (type: forge.asn1.Type, value: string): Asn1 => asn1.create(Class.UNIVERSAL, type, false, value);
const binary = (bytes: Uint8Array): string => asBuffer(bytes).toString("latin1");

export const NULL = primitive(Type.NULL, "");
export const TRUE = primitive(Type.BOOLEAN, "\xff");
export const oid = (id: string): Asn1 => primitive(Type.OID, asn1.oidToDer(id).getBytes());
export const octets = (bytes: Uint8Array): Asn1 => primitive(Type.OCTETSTRING, binary(bytes));
export const sequence = (...items: Asn1[]): Asn1 => asn1.create(Class.UNIVERSAL, Type.SEQUENCE, true, items);

/** DER has the items of a set in the order of their encodings. */
export function setOf(...items: Asn1[]): Asn1 {
  return asn1.create(
    Class.UNIVERSAL,
    Type.SET,
    true,
    items.sort((a, b) => encode(a).compare(encode(b))),
  );
}

/** A number from 0 to 255, or the big-endian bytes of a larger one. */
export function integer(value: number | Uint8Array): Asn1 {
  const digits = binary(typeof value === "number" ? Uint8Array.of(value) : value).replace(/^\0+/, "");
  return primitive(Type.INTEGER, /^[\x01-\x7f]/.test(digits) ? digits : `\0${digits}`);
}

/** `[number]` around items, or around bytes. */
export function tagged(number: number, content: Asn1[] | Uint8Array): Asn1 {
  const isConstructed = Array.isArray(content);
  return asn1.create(Class.CONTEXT_SPECIFIC, number, isConstructed, isConstructed ? content : binary(content));
}

export function encode(value: Asn1): Buffer {
  return Buffer.from(asn1.toDer(value).getBytes(), "latin1");
}

export function decode(bytes: Uint8Array): Asn1 {
  // The library's types lack this form of its second argument.
  const options = { strict: true, decodeBitStrings: false } as unknown as boolean;
  return asn1.fromDer(binary(bytes), options);
}

export function itemsOf(value: Asn1 | undefined): Asn1[] {
  return Array.isArray(value?.value) ? value.value : [];
}

export function isSame(a: Asn1 | undefined, b: Asn1): boolean {
  return a !== undefined && encode(a).equals(encode(b));
}
