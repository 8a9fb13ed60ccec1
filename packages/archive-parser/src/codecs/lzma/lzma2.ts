import { History, STEP_BYTES } from "@quern/compression/history";
import type { StreamReader } from "@quern/compression/stream-reader";
import { LONGEST_MATCH, LzmaModel } from "./model.js";
import { RangeDecoder } from "./range-decoder.js";

/** A chunk's control byte. Each kind of reset includes those below it. */
const END = 0;
const STORED_AFTER_RESET = 1;
const STORED = 2;
const PACKED = 0x80;
const STATE_RESET = 0xa0;
const NEW_PROPERTIES = 0xc0;
const DICTIONARY_RESET = 0xe0;

/** An LZMA2 stream. `dictionary` is its one property byte. */
export async function* decodeLzma2(input: StreamReader, dictionary: number): AsyncGenerator<Uint8Array> {
  const history = new History((2 | (dictionary & 1)) * 2 ** ((dictionary >> 1) + 11));
  const range = new RangeDecoder();
  const takeByte = async (): Promise<number> => (await input.take(1))[0] as number;
  const takeSize = async (): Promise<number> => (await input.take(2)).reduce((high, low) => high * 256 + low) + 1;
  let model: LzmaModel | undefined;

  for (let control = await takeByte(); control !== END; control = await takeByte()) {
    if (control > STORED && control < PACKED) throw input.damaged("a chunk has no known type");
    if (control === STORED_AFTER_RESET || control >= DICTIONARY_RESET) history.clear();
    if (control < PACKED) {
      const stored = await input.take(await takeSize());
      history.reserve(stored.length);
      history.append(stored);
      yield history.take();
      continue;
    }
    let left = ((control & 31) << 16) + (await takeSize());
    const packedSize = await takeSize();
    if (control >= NEW_PROPERTIES) model = new LzmaModel(await takeByte());
    else if (control >= STATE_RESET && model) model = new LzmaModel(model.properties);
    // A chunk that is cut short is still decoded as far as it goes.
    const isWhole = await input.fill(packedSize);
    const packed = input.consume(packedSize);
    if (!model || !range.start(packed))
      throw isWhole ? input.damaged("a chunk does not start as LZMA does") : input.cutShort();
    while (left > 0 && range.at <= packed.length) {
      const step = Math.min(left, STEP_BYTES);
      history.reserve(step + LONGEST_MATCH);
      if (model.decode(range, history, step, packed.length)) break;
      const chunk = history.take();
      left -= chunk.length;
      yield chunk;
    }
    if (!isWhole) throw input.cutShort();
    if (left !== 0 || range.at !== packedSize) throw input.damaged("a chunk has the wrong size");
  }
}
