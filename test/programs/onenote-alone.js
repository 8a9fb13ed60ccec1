import { AutoDetectParser } from "quern/core";
import { onenotePlugin } from "quern/parsers";

const { content } = await new AutoDetectParser([onenotePlugin]).extract(process.argv[2]);
console.log(content);
