import type { Language } from "./language";

export const german: Language = {
  poles:
    "stimme * zu, trifft * zu, stimmt, zutreffend, einverstanden, Zustimmung, zufrieden, wahrscheinlich, " +
    "wichtig, wahr, richtig, nützlich, hilfreich, sicher, typisch, interessiert, einfach, gut, hoch, ja",
  opposites: "lehne * ab, Ablehnung, falsch, schwierig, schwer, schlecht, niedrig, gering, nein",
  not: "nicht, un",
  degrees: {
    notAtAll: "überhaupt nicht, gar nicht, ganz und gar nicht, keinesfalls, auf keinen Fall, keine",
    barely: "kaum, sehr wenig",
    notVery: "wenig, weniger, nicht sehr, nicht so",
    slightly: "ein wenig, ein bisschen, leicht",
    somewhat: "eher, etwas, teilweise, zum Teil",
    moderately: "mittelmäßig, mäßig, einigermaßen",
    quite: "ziemlich, erheblich",
    mostly: "überwiegend, weitgehend, größtenteils, weitestgehend",
    very: "sehr, stark, starke, viel",
    veryMuch: "sehr stark, sehr viel",
    extremely: "äußerst, extrem, außerordentlich",
    completely:
      "voll, voll und ganz, völlig, vollkommen, vollständig, ganz, genau, absolut, total, volle, auf jeden Fall",
  },
  padding: "ich, ich bin, das, auf mich, für mich",
  neutral:
    "neutral, teils teils, weder noch, mittel, vielleicht, stimme teils teils zu, trifft teils teils zu, " + "teils",
  neither: "weder *, stimme weder *, trifft weder *, teils * teils",
  unsure: "unentschieden, unentschlossen, bin mir nicht sicher",
  noAnswer:
    "weiß nicht, weiß ich nicht, ich weiß es nicht, keine Angabe, k.A., keine Antwort, keine Meinung, " +
    "nicht beantwortet, kann ich nicht beurteilen, kann ich nicht sagen, nicht beurteilbar, nicht anwendbar, " +
    "entfällt, möchte ich nicht sagen, möchte nicht antworten",
  inapplicable: "nicht zutreffend, trifft nicht zu, trifft auf mich nicht zu",
  frequency: {
    never: "nie, niemals, zu keinem Zeitpunkt",
    almostNever: "fast nie, sehr selten",
    rarely: "selten",
    occasionally: "gelegentlich, ab und zu, hin und wieder",
    sometimes: "manchmal",
    half: "die Hälfte der Zeit",
    fairlyOften: "ziemlich oft, öfter, öfters, regelmäßig",
    often: "oft, häufig",
    usually: "meistens, meist, die meiste Zeit",
    veryOften: "sehr oft, sehr häufig",
    almostAlways: "fast immer",
    always: "immer, ständig, die ganze Zeit",
  },
  quality: {
    terrible: "miserabel",
    veryPoor: "sehr schlecht",
    poor: "schlecht",
    belowAverage: "weniger gut",
    fair: "mittelmäßig, zufriedenstellend, befriedigend, mäßig",
    average: "durchschnittlich",
    good: "gut",
    veryGood: "sehr gut",
    excellent: "ausgezeichnet, hervorragend, exzellent",
  },
  scales: [
    "nein, manchmal, ja",
    "überhaupt nicht, an einzelnen Tagen, an mehr als der Hälfte der Tage, beinahe jeden Tag",
    "ungenügend, mangelhaft, ausreichend, befriedigend, gut, sehr gut",
  ],
  headers: {
    person: "Alter, wie alt, Geschlecht, Geburtsjahr",
    background:
      "Bildung, Bildungsabschluss, Schulabschluss, Abschluss, Studiengang, Semester, Fachsemester, Klasse, Jahr, " +
      "Jahre, Stunden, Einkommen, Beruf, Beschäftigung, Familienstand, Kinder, Land, Bundesland, Stadt, Wohnort, " +
      "PLZ, Gruppe, Bedingung, Einwilligung, Einverständnis, Mutter, Vater",
    total: "Summe, gesamt, Gesamtwert, Mittelwert, MW, Summenwert",
    respondent: "Teilnehmer, Proband, Person, VP, VPN",
    item: "Item, Frage",
    answer: "Antwort, Wert",
    placeholder: "Antwort, Beantwortung, offene Antwort",
  },
};
