import { END, KEYWORD, Lexer, NAME, NUMBER } from "@quern/pdf-parser/internal/objects";
import { fillColour } from "./content.js";

/** What a default appearance string says (12.7.4.3). */
export interface DefaultAppearance {
  /** The font's name among the form's resources. */
  font: string | undefined;
  /** 0 asks for the size that fits. */
  size: number;
  /** The operator that sets the colour, with its operands. */
  colour: string;
}

export function readDefaultAppearance(text: Uint8Array | undefined): DefaultAppearance {
  const look: DefaultAppearance = { font: undefined, size: 0, colour: "0 g" };
  const lexer = new Lexer(text ?? new Uint8Array(0));
  let name: string | undefined;
  let numbers: number[] = [];
  for (let token = lexer.next(); token !== END; token = lexer.next()) {
    if (token === NAME) name = lexer.name();
    else if (token === NUMBER) numbers.push(lexer.number);
    else if (token === KEYWORD) {
      const operator = lexer.keyword();
      if (operator === "Tf") [look.font, look.size] = [name, Math.abs(numbers.at(-1) ?? 0)];
      else if (/^(?:g|rg|k)$/.test(operator)) look.colour = fillColour(numbers) ?? look.colour;
      numbers = [];
    }
  }
  return look;
}
