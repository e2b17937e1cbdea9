// The text of the progress file, kept in localStorage. Python reads, merges and writes it: see storage.py.
import { tell } from "./site.js";

export const KEY = "betonkit-kemajuan";
const DONE = "@selesai";
const DENIED = "Peramban ini tidak dapat menyimpan jawabanmu. Kamu tetap dapat belajar; unduh kemajuanmu dari menu ☰ sebelum menutup halaman.";
let spare = null; // while the browser will not store it

export function storedProgress() {
  try {
    return localStorage.getItem(KEY) ?? spare;
  } catch {
    tell("storage", DENIED);
    return spare;
  }
}

export function storeProgress(text) {
  try {
    localStorage.setItem(KEY, text);
    spare = null;
    tell("storage", "");
  } catch {
    spare = text;
    tell("storage", DENIED);
  }
}

export function setProgressAside(text) {
  try {
    localStorage.setItem(`${KEY}-rusak-${Date.now()}`, text);
    localStorage.removeItem(KEY);
  } catch {
    tell("storage", DENIED);
  }
}

/** The ids of finished activities, known before Python has started. */
export function finishedIds() {
  try {
    const keys = Object.keys(JSON.parse(storedProgress()).entries);
    return keys.filter((key) => key.endsWith(DONE)).map((key) => key.slice(0, -DONE.length));
  } catch {
    return [];
  }
}
