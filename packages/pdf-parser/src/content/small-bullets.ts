import { Setting, Span } from "@quern/pages/span";

const BULLET = /^[•●○■▪◆►▸]$/;
/** A bullet with less than this share of the size of its text has been scaled down. */
const LARGEST_SHARE = 0.8;
// In ems of the text.
const HIGHEST_RISE = 0.45;
const WIDEST_GAP = 2.5;

/**
 * Typesetters make a bullet of a large disc that is set small and raised, which would pass for a superscript or a line of
 * its own. This gives it the size and the baseline of the text that is drawn after it.
 */
export function levelSmallBullets(spans: Span[]): void {
  for (let at = 0; at + 1 < spans.length; at++) {
    const bullet = spans[at] as Span;
    const next = spans[at + 1] as Span;
    const { size, baseline, angle } = next;
    if (bullet.size >= LARGEST_SHARE * size || !BULLET.test(bullet.text) || bullet.angle !== angle) continue;
    const [rise, gap] = [(baseline - bullet.baseline) / size, (next.left - bullet.right) / size];
    if (rise < 0 || rise > HIGHEST_RISE || gap < 0 || gap > WIDEST_GAP) continue;
    const setting = Object.assign(new Setting(bullet.style), { size, baseline, angle });
    spans[at] = new Span(setting, bullet.order, bullet.mark, bullet.link).part(bullet.text, bullet.left, bullet.right);
  }
}
