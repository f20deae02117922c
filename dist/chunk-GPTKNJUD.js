import { createRequire as __createRequire } from 'node:module';
const require = __createRequire(import.meta.url);

// src/base/quantities.ts
function number(value) {
  return String(value).replace(/\B(?=(\d{3})+$)/g, ",");
}
function counted(count, noun) {
  return `${number(count)} ${noun}${count === 1 ? "" : "s"}`;
}
function duration(seconds) {
  if (seconds < 0.995) return `${seconds.toFixed(2)} s`;
  if (seconds < 59.95) return `${seconds.toFixed(1)} s`;
  const whole = Math.round(seconds);
  if (whole < 3600) return `${Math.floor(whole / 60)} min ${whole % 60} s`;
  const minutes = Math.round(seconds / 60);
  return `${Math.floor(minutes / 60)} h ${minutes % 60} min`;
}
function size(bytes) {
  if (bytes < 1024) return `${bytes} B`;
  const power = Math.min(3, Math.floor(Math.log2(bytes) / 10));
  return `${(bytes / 1024 ** power).toFixed(1)} ${"KMG".charAt(power - 1)}iB`;
}
function capitalised(text) {
  return text.charAt(0).toUpperCase() + text.slice(1);
}
function rounded(seconds) {
  return Math.round(seconds * 1e3) / 1e3;
}

export {
  number,
  counted,
  duration,
  size,
  capitalised,
  rounded
};
