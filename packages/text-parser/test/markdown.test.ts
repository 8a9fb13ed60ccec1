import { expect, test } from "vitest";
import { bodyOf, read, textOf } from "./reading.js";

test.each([
  ["Mill\r\n====\r\n\r\n*Rye* ~~40~~", "<h1>Mill</h1><p><i>Rye</i> <s>40</s></p>"],
  ["| a |\n| - |\n| 1 |", "<table><thead><tr><th>a</th></tr></thead><tbody><tr><td>1</td></tr></tbody></table>"],
  ["```js\nif (a)\n  b\n```", '<pre class="language-js"><code>if (a)\n  b\n</code></pre>'],
  ["- [x] Sift", '<ul><li><input type="checkbox" checked="checked"/>Sift</li></ul>'],
  ["[rye][1]\n\n[1]: ржи.md", '<p><a href="ржи.md">rye</a></p>'],
  ["[rye](javascript:go)", "<p><a>rye</a></p>"],
  [
    "Rye[^a]\n\n[^a]: Coarse\n[^b]: Fine",
    '<p>Rye<sup>a</sup></p><p class="footnote"><sup>a</sup> Coarse</p><p class="footnote"><sup>b</sup> Fine</p>',
  ],
  ["$a_1 * b_2 * \\{c\\}$ costs $5 or $6", '<p><math alttext="a_1 * b_2 * \\{c\\}"></math> costs $5 or $6</p>'],
  ["List<String>, <title> and H<sub>2</sub>O", "<p>List&lt;String&gt;, &lt;title&gt; and H<sub>2</sub>O</p>"],
  ["---\nRye\n\n---\n", "<hr/><p>Rye</p><hr/>"],
])("%j", async (markdown, expected) => {
  expect(await bodyOf(markdown, "a.md")).toBe(expected);
});

test("front matter is kept as code, and gives metadata", async () => {
  const { content, metadata } = await read('---\ntitle: "Mill: a book"\ndate: 2024-03-05\n---\n# Rye', "a.md", {
    format: "markdown",
  });
  expect(content).toBe('```yaml\ntitle: "Mill: a book"\ndate: 2024-03-05\n```\n\n# Rye\n');
  expect([metadata.get("dc:title"), metadata.get("dcterms:created")]).toEqual(["Mill: a book", "2024-03-05"]);
});

test("a long file is not cut inside its code", async () => {
  const section = `# Rye\n\n\`\`\`\n${"a\n\nb # not a heading\n\n".repeat(500)}\`\`\`\n\n`;
  const file = section.repeat(220);
  expect((await textOf(file, "a.md", { format: "markdown" })) === `${file.trimEnd()}\n`).toBe(true);
});

test("lists that nest too deeply keep their text", async () => {
  const list = Array.from({ length: 60 }, (_, level) => `${"  ".repeat(level)}- level${level}\n`).join("");
  expect((await textOf(list, "a.md")).match(/level\d+/g)).toHaveLength(60);
});
