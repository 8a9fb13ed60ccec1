/** An MS-DOS date and time as ISO 8601. It has no zone, since it is the writer's local time. */
export function isoOfDosTime(date: number, time: number): string | undefined {
  const [year, month, day] = [1980 + (date >> 9), (date >> 5) & 15, date & 31];
  const [hour, minute, second] = [time >> 11, (time >> 5) & 63, (time & 31) * 2];
  const moment = new Date(Date.UTC(year, month - 1, day, hour, minute, second));
  const isReal = moment.getUTCMonth() === month - 1 && hour < 24 && minute < 60 && second < 60;
  return isReal ? moment.toISOString().slice(0, 19) : undefined;
}
