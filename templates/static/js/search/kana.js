// Converts kana to Hepburn romaji, so that a reading is found whether it is typed in hiragana, katakana or Latin
// letters.

// The syllables of U+3041 to U+3096, in Unicode's order. Katakana lie 0x60 further on.
const SYLLABLES = `a a i i u u e e o o ka ga ki gi ku gu ke ge ko go sa za shi ji su zu se ze so zo
  ta da chi ji tsu tsu zu te de to do na ni nu ne no ha ba pa hi bi pi fu bu pu he be pe ho bo po
  ma mi mu me mo ya ya yu yu yo yo ra ri ru re ro wa wa i e o n vu ka ke`.split(/\s+/);
const SYLLABLE = /([っッ]?)([ぁ-ぢつ-ゖァ-ヂツ-ヶ])([ぁぃぅぇぉゃゅょァィゥェォャュョ]?)|[っッー]/g;

const soundOf = (kana) => SYLLABLES[(kana.charCodeAt(0) - 0x3041) % 0x60];

function syllable(_, doubles, kana, small) {
  if (!kana) return "";
  let sound = soundOf(kana);
  if (small) sound = ((sound.slice(0, -1) || "w") + soundOf(small)).replace(/^(sh|ch|j)y/, "$1");
  return doubles ? sound[0].replace("c", "t") + sound : sound;
}

const known = new Map();

function cachedSyllable(whole, doubles, kana, small) {
  if (!known.has(whole)) known.set(whole, syllable(whole, doubles, kana, small));
  return known.get(whole);
}

/** The text must be in NFKC. In a place name the small ヶ is read "ga", and is often written が. */
export const romanized = (text) => text.replaceAll("ヶ", "が").replace(SYLLABLE, cachedSyllable);

/** Removes voicing marks (ば becomes は), as Japanese catalogues do for filing. */
export const unvoiced = (text) =>
  /[が-ゔガ-ヴ]/.test(text)
    ? text
        .normalize("NFD")
        .replace(/[\u3099\u309a]/g, "")
        .normalize("NFC")
    : text;
