/** What a header says about its column, in any of the languages. */
import { once } from "../../stats/once";
import { remembering } from "../remember";
import { listOf, plain } from "./fold";
import type { Language } from "./language";
import { LANGUAGES } from "./languages";
import { LONGEST_LABEL } from "../limits";

type Topic = keyof Language["headers"];

/** Lower-case words with a space on each side. Each Chinese character counts as one, and digits as none. */
const spaced = remembering((text: string): string => {
  const parted = plain(text.slice(0, LONGEST_LABEL).replace(/(\p{Ll})(\p{Lu})/gu, "$1 $2"));
  return ` ${(parted.match(/\p{Script=Han}|[^\P{L}\p{Script=Han}]+/gu) ?? []).join(" ")} `;
});

const phrasesByTopic = once(() => {
  const topics = Object.keys(LANGUAGES[0].headers) as Topic[];
  return new Map(
    topics.map((topic) => [topic, LANGUAGES.flatMap(({ headers }) => listOf(headers[topic])).map(spaced)]),
  );
});

const topicsIn = remembering((words: string): Topic[] =>
  [...phrasesByTopic()].flatMap(([topic, phrases]) => (phrases.some((phrase) => words.includes(phrase)) ? topic : [])),
);

/** Whether a word or phrase of the topic occurs in the header. */
export const mentions = (header: string, topic: Topic): boolean => topicsIn(spaced(header)).includes(topic);

/** Whether the header is a word or phrase of the topic and no more, but for an ending such as "ID" or "name". */
export function isCalled(header: string, topic: Topic): boolean {
  const words = spaced(header);
  const bare = words.replace(/ (id|pid|no|nr|num|number|code|name|text|label|value|address) $/, " ");
  return phrasesByTopic()
    .get(topic)!
    .some((phrase) => phrase === words || phrase === bare);
}
