import { DUTCH } from "./dutch";
import { ENGLISH } from "./english";
import { FRENCH } from "./french";
import { GERMAN } from "./german";
import { INDONESIAN } from "./indonesian";
import { ITALIAN } from "./italian";
import { NORDIC } from "./nordic";
import { POLISH } from "./polish";
import { PORTUGUESE } from "./portuguese";
import { RUSSIAN } from "./russian";
import { SPANISH } from "./spanish";
import { TURKISH } from "./turkish";
import type { Vocabulary } from "./topics";

export const LANGUAGES = {
  DUTCH,
  ENGLISH,
  FRENCH,
  GERMAN,
  INDONESIAN,
  ITALIAN,
  NORDIC,
  POLISH,
  PORTUGUESE,
  RUSSIAN,
  SPANISH,
  TURKISH,
} satisfies Record<string, Vocabulary>;
