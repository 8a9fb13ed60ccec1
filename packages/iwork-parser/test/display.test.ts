import { expect, test } from "vitest";
import { seededNumbers } from "../../toolkit/test/support/reading.js";
import { displayCustomNumber, displayNumber } from "../src/display/numbers.js";
import { displayDate, displayDuration } from "../src/display/times.js";

const PLAIN = {
  style: "decimal",
  places: undefined,
  isGrouped: false,
  hasParentheses: false,
  currency: undefined,
  accuracy: -3,
};

test.each([
  [0.1 + 0.2, {}, "0.3"],
  [1.005, { places: 2 }, "1.01"],
  [-0.001, { places: 2 }, "0.00"],
  [1e21, { isGrouped: true }, "1,000,000,000,000,000,000,000"],
  [-5, { style: "currency", currency: "CHF", hasParentheses: true }, "(CHF 5)"],
  [0.07, { style: "percent" }, "7%"],
  [12345, { style: "scientific", places: 2 }, "1.23E+04"],
  [-1.75, { style: "fraction" }, "-1 3/4"],
  [0.5, { style: "fraction", accuracy: 8 }, "4/8"],
])("%s in %j is %s", (value, format, shown) => {
  expect(displayNumber(value, { ...PLAIN, ...format })).toBe(shown);
});

test("with automatic places, a number reads back as itself", () => {
  const next = seededNumbers(5);
  for (let round = 0; round < 2000; round++) {
    const value = Number(`${next(2e9) - 1e9}e${next(30) - 20}`);
    expect(Number(displayNumber(value, PLAIN))).toBe(value);
  }
});

test("a custom format keeps the sign, and one that spreads the digits gives the plain value", () => {
  expect(displayCustomNumber(-2500, "¤#,##0.0'k'", 0.001, "GBP")).toBe("-£2.5k");
  expect(displayCustomNumber(5551234, "###-####", 1, undefined)).toBe("5551234");
});

test("dates and durations", () => {
  expect(displayDate(48_600, "EEEE, MMMM d, yy 'at' h:mm a")).toBe("Monday, January 1, 01 at 1:30 PM");
  expect(displayDate(48_600, "ww")).toBe("2001-01-01 13:30:00");
  expect(displayDuration(-93_784, { style: "long" })).toBe("-1 day 2 hours 3 minutes 4 seconds");
  expect(displayDuration(93_784, { style: "compact", units: [4, 16] })).toBe("26:03:04");
});
