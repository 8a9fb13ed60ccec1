import sax from "sax";
import { ParsedAttributes } from "./attributes.js";
import type { XmlHandler, XmlOptions } from "./contracts.js";
import { XmlReader } from "./reader.js";
import { TagName } from "./tag-name.js";

/** How much may lie between two tags. sax would hold it all back, where `XmlReader` passes it on in pieces. */
const MAX_UNDELIVERED_CHARACTERS = 2 ** 20;
const MAX_CACHED_NAMES = 4096;
/** Thrown through sax, which has no other way to stop in the middle of a chunk. */
const STOP = Symbol("stop");
/** sax reads no DTD and does not bound what entities give, so it is told to leave each reference as it is written. */
const REFERENCES_AS_WRITTEN = new Proxy<Record<string, string>>({}, { get: (_none, name) => `&${String(name)};` });

/**
 * As `XmlReader`, for text that is already decoded, with sax as the tokeniser. sax loses text when it recovers from
 * damage, so from the first thing that it refuses, `XmlReader` goes on after the last whole tag. The events, the
 * recovery and the limits are therefore the same.
 */
export class SaxXmlReader {
  readonly #reader: XmlReader;
  /** Undefined once `#reader` has taken over. */
  #parser: sax.SAXParser | undefined;
  /** The end of what was written, from the position `#sourceStart` of the document. */
  #source = "";
  #sourceStart = 0;
  /** The position up to which the handler has had its events. */
  #delivered = 0;
  /** The text since that position. It waits for the next tag, so that taking over never repeats any. */
  readonly #texts: { readonly text: string; readonly isCdata: boolean }[] = [];
  /** A last CR waits for the line feed that may follow it. */
  #heldReturn = "";
  readonly #names = new Map<string, TagName>();

  constructor(handler: XmlHandler, options: XmlOptions = {}) {
    this.#reader = new XmlReader(handler, options);
    const { elements, entities } = this.#reader;
    const parser = sax.parser(true);
    const stop = (): never => {
      throw STOP;
    };
    // sax allows white space after "<", which would make a tag of "a < b >".
    const checkOpening = (): void => {
      if (this.#source.charAt(parser.startTagPosition - this.#sourceStart) <= " ") stop();
    };
    const deliverText = (): void => {
      checkOpening();
      // sax also reports a tag inside the document type declaration, whose text it holds until that ends.
      if ("doctype" in parser && parser.doctype && typeof parser.doctype === "string") stop();
      for (const { text, isCdata } of this.#texts.splice(0)) {
        if (elements.wantsText) elements.text(isCdata ? text : entities.expand(text));
      }
      this.#delivered = parser.position;
    };
    parser.ENTITIES = REFERENCES_AS_WRITTEN;
    parser.onerror = parser.onsgmldeclaration = stop;
    parser.oncomment = parser.onprocessinginstruction = parser.onopencdata = checkOpening;
    parser.ontext = (text) => this.#texts.push({ text, isCdata: false });
    parser.oncdata = (text) => this.#texts.push({ text, isCdata: true });
    parser.ondoctype = (doctype) => entities.declare(doctype);
    parser.onopentag = ({ name, attributes }) => {
      deliverText();
      const parsed = new ParsedAttributes(attributes as Record<string, string>, entities);
      elements.open(this.#nameOf(name), parsed, 0, parsed.names.length, parsed.mayDeclare);
    };
    parser.onclosetag = () => {
      deliverText();
      elements.close();
    };
    this.#parser = parser;
  }

  write(chunk: string): void {
    if (!this.#parser) {
      this.#reader.write(chunk);
      return;
    }
    const written = this.#heldReturn + chunk;
    this.#heldReturn = written.endsWith("\r") ? "\r" : "";
    // XML 1.0, 2.11, which sax leaves to its caller.
    const text = written.slice(0, written.length - this.#heldReturn.length).replace(/\r\n?/g, "\n");
    this.#source += text;
    let isRefused = false;
    try {
      this.#parser.write(text);
    } catch (error) {
      if (error !== STOP) throw error;
      isRefused = true;
    }
    this.#source = this.#source.slice(this.#delivered - this.#sourceStart);
    this.#sourceStart = this.#delivered;
    if (isRefused || this.#source.length > MAX_UNDELIVERED_CHARACTERS) this.#handOver();
  }

  /** Throws if the document is incomplete. */
  end(): void {
    if (this.#parser) this.#handOver();
    this.#reader.end();
  }

  #handOver(): void {
    const rest = this.#source + this.#heldReturn;
    this.#parser = undefined;
    this.#source = "";
    this.#texts.length = 0;
    this.#reader.write(rest);
  }

  #nameOf(written: string): TagName {
    let name = this.#names.get(written);
    if (!name) {
      if (this.#names.size >= MAX_CACHED_NAMES) this.#names.clear();
      name = new TagName(Buffer.from(written));
      this.#names.set(written, name);
    }
    return name;
  }
}
