import { type XmlHandler, type XmlOptions, XmlReader } from "@quern/toolkit/xml";

/** Small enough that what a handler gathers from one slice is still young when it is dropped. */
const SLICE_BYTES = 64 * 1024;

/** Called after each slice of a part, to write what has gathered and wait for output. It is awaited; "stop" ends the reading. */
export type Pause = () => unknown;

/** Reads XML a slice at a time. After damage, `pause` still gets to write what came before it. */
export async function streamXml(
  chunks: AsyncIterable<Uint8Array> | Iterable<Uint8Array>,
  handler: XmlHandler,
  options: XmlOptions,
  pause?: Pause,
): Promise<void> {
  const reader = new XmlReader(handler, options);
  const step = async (read: () => void): Promise<boolean> => {
    try {
      read();
    } catch (error) {
      if ((await pause?.()) === "stop") return false;
      throw error;
    }
    return (await pause?.()) !== "stop";
  };
  for await (const chunk of chunks) {
    for (let at = 0; at < chunk.length; at += SLICE_BYTES) {
      if (!(await step(() => reader.write(chunk.subarray(at, at + SLICE_BYTES))))) return;
    }
  }
  await step(() => reader.end());
}
