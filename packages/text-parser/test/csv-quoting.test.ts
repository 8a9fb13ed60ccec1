import { expect, test } from "vitest";
import { bodyOf } from "./reading.js";

async function rowsOf(text, name) {
  const rows = (await bodyOf(text, name)).match(/<tr>.*?<\/tr>/gs) ?? [];
  return rows.map((row) => [...row.matchAll(/<td>(.*?)<\/td>/gs)].map(([, cell]) => cell).join("|"));
}

test.each([
  ["a.tsv", 'a\tb\n"Rye\t1\nOats\t2\n', ["a|b", '"Rye|1', "Oats|2"]],
  ["a.tsv", 'a\tb\n"Rye\t1\nDisc 12"\t2\n', ["a|b", '"Rye|1', 'Disc 12"|2']],
  ["a.tsv", 'a\tb\n"Rye"\t1\nOats\t2\n', ["a|b", '"Rye"|1', "Oats|2"]],
  ["a.tsv", '"a"\t"b"\n"Rye"\t1\n', ["a|b", "Rye|1"]],
  ["a.tsv", 'a\tb\n"12"" disc"\t1\nOats\t2\n', ["a|b", '12" disc|1', "Oats|2"]],
  ["a.tsv", 'a\tb\n1\t"Rye\nflour"\n2\tOats\n', ["a|b", "1|Rye\nflour", "2|Oats"]],
  ["a.csv", 'a;b\n"\\"Go; now\\" \\\\ \\d";1\n', ["a|b", '"Go; now" \\ \\d|1']],
  ["a.csv", 'a,b\n"12\\"",1\n', ["a|b", '12"|1']],
  ["a.csv", 'a,b\n"C:\\mill\\",1\n', ["a|b", "C:\\mill\\|1"]],
  ["a.tsv", '"a"\t"b"\n"Rye\t1\nOats"\t"2"\n', ["a|b", "Rye\t1\nOats|2"]],
  ["a.csv", "Preis\n1,5\n-1.200,75 €\n", ["Preis", "1,5", "-1.200,75 €"]],
  ["a.csv", "1,5\n2,05\n3,25\n", ["1,5", "2,05", "3,25"]],
  ["a.csv", "x,y\n1,5\n2,05\n", ["x|y", "1|5", "2|05"]],
  ["a.csv", "1,5\n2,7\n", ["1|5", "2|7"]],
])("%s: %j", async (name, text, rows) => {
  expect(await rowsOf(text, name)).toEqual(rows);
});
