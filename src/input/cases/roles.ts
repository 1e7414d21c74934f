/** What the header of a column says that it is. */
import { isCalled, mentions } from "../languages/header-words";
import type { CaseColumn } from "./table";
import { LONGEST_LABEL } from "../limits";

/** What survey tools record beside the answers, by the names that they give it. */
const RECORDS = [
  // Qualtrics
  /^(status|response type|progress|finished|distribution ?channel|user ?language)$|(_|- )(first click|last click|page submit|click count|nps_group)$|display order/i,
  /^Q_(Total|URL|Lang|Recaptcha|RelevantID|Ballot|DataPolicy|Duplicate|Straightlining|Unanswered|Ambiguous|Terminate|Populate|CHL$|DL$|R$)/,
  /_DO(_|$)|_TEXT$|^DO-/,
  // LimeSurvey
  /^(last ?page|seed|start ?language|interviewtime|total time|grouptime\d+)($|\. )|^(group|question) time:/i,
  // SoSci
  /^(SERIAL|REF|QUESTNNR|MODE|TIME\d{3}|TIME_(SUM|RSI)|DEG_TIME|MAILSENT|Q_VIEWER|MAXPAGE|MISSING|MISSREL)$/,
  // REDCap, SurveyMonkey and Microsoft Forms
  /^redcap_|_complete$|___\d+$|\(choice=|^complete\?( \(\d+\))?$|^collector ?(id|nm)$|^custom data|^total points$|^points - /i,
];
const TIMING =
  /(^|[^a-z])(rt|time|timer|timing|duration|elapsed?|latency|seconds|secs?|ms|(verweil)?dauer|zeit|duración|tiempo|tempo|duração|durata|durée|temps|tijd|duur|süre(si)?|waktu|durasi)([^a-z]|$)|(elapse|[a-z\d]Time)$|^page[ _]?\d+$|用时|时长/i;

const CONTACT =
  /mail|correo|courriel|name|n[oa]{1,2}m(e|bre)?\b|phone|t[eé]l[eé]?f|mobile|address|(^|[^a-z])ip([^a-z]|$)|姓名|邮箱|电话/i;
const INSTRUCTION =
  /attention[\s_]*check|you(['’]re| are) (still )?(reading|awake|paying attention)|(^|[.,:]|please)\s*(select|choose|tick|mark|answer|click)\b.{0,40}(for this|to this|here|box\b|option\b)|^(att|attn|imc)_?check|aufmerksamkeits(check|test|frage)|kontrollfrage|(pre|per)gunta de (control|aten)|(control|test|question)e? d(e |')att?en/i;

/** The most words and letters of a header that names a topic; a longer one may be an item that speaks of it. */
const [FEW_WORDS, FEW_LETTERS] = [5, 60];
/** "My age" names a topic too, since a statement takes more words than this. */
const NO_STATEMENT = 3;

const textsOf = ({ header, wording }: CaseColumn): string[] => [header, wording ?? ""].filter(Boolean);
const isBrief = (text: string): boolean => text.length < FEW_LETTERS && text.split(" ").length <= FEW_WORDS;

const named =
  (pattern: RegExp) =>
  (column: CaseColumn): boolean =>
    textsOf(column).some((text) => pattern.test(text.slice(0, LONGEST_LABEL)));

export const isRecordName = (column: CaseColumn): boolean =>
  textsOf(column).some((text) => RECORDS.some((pattern) => pattern.test(text)));
export const [isTimingName, isContactName, isInstruction] = [TIMING, CONTACT, INSTRUCTION].map(named);

export const isRespondentName = (column: CaseColumn): boolean =>
  textsOf(column).some((text) => isCalled(text, "respondent"));

/** What a column's header or question mentions; if `briefly`, in a few words only. Age and sex are background too. */
export function topicsOf(column: CaseColumn, briefly = false): Record<"person" | "background" | "total", boolean> {
  // "I feel my age" is a statement to agree with, and "What is your age?" is not. A grid's stem says nothing of its rows.
  const texts = textsOf(column)
    .map((text) => (column.family?.includes(" ") ? text.replace(column.family, "") : text))
    .filter(
      (text) =>
        (briefly ? isBrief(text) : true) &&
        (text.trim().split(" ").length <= NO_STATEMENT || !/^\W*(I|my|me)\b|\.$/i.test(text)),
    );
  const [person, background, total] = (["person", "background", "total"] as const).map((topic) =>
    texts.some((text) => mentions(text, topic)),
  );
  return { person, background: person || background, total };
}
