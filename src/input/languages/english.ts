import type { Language } from "./language";

export const english: Language = {
  poles:
    "agree, satisfied, likely, important, true, accurate, like me, characteristic, typical, describes me * well, describes me, importance, " +
    "describe me, applies, apply, confident, comfortable, useful, helpful, effective, interested, interesting, " +
    "familiar, concerned, worried, happy, pleased, easy, good, well, high, positive, appropriate, acceptable, " +
    "relevant, willing, certain, clear, aware, probable, support, favor, favour, favorable, better, safe, " +
    "stressful, bothered, prepared, yes, y, will, would, checked, selected",
  opposites:
    "disagree, untrue, inaccurate, false, difficult, hard, bad, poor, poorly, low, negative, oppose, worse, n, won't",
  not: "not, no, do not, don't, does not, doesn't, dis, un, in, im, ir",
  degrees: {
    notAtAll:
      "not at all, none, none at all, do not at all, don't at all, does not at all, very slightly or not at all, " +
      "to no extent",
    barely: "hardly, barely, hardly at all, very little, very slightly, to a very small extent",
    notVery: "not very, not so, not too, not really, not much, not that, not quite",
    slightly:
      "slightly, a little, a little bit, a bit, little, mildly, only a little, just a little, to a small extent, " +
      "to a little extent",
    somewhat:
      "somewhat, some, partly, partially, tend to, rather, probably, kind of, sort of, to some extent, " +
      "more or less",
    moderately: "moderately, moderately so, moderate, a moderate amount, fairly, a fair amount, to a moderate extent",
    quite: "quite, quite a bit, quite a lot, pretty, considerably",
    mostly: "mostly, largely, mainly, generally",
    very: "very, strongly, a lot, much, highly, really, greatly, to a large extent, to a great extent",
    veryMuch: "very much, very much so, very strongly, a great deal, to a very large extent, to a very great extent",
    extremely: "extremely, an extreme amount",
    completely: "completely, totally, entirely, fully, absolutely, definitely, exactly, certainly, perfectly",
  },
  padding: "I, I am, it is, this is, of, of me, for me, to me, me, with this, with the statement",
  neutral:
    "neutral, neither, neutral no opinion, indifferent, in between, so-so, maybe, perhaps, possibly, " +
    "might or might not, may or may not, medium, average, about the same, the same, no change, mixed, " +
    "half and half, okay, OK",
  neither: "neither *",
  unsure: "undecided, not sure, unsure, uncertain, can't decide",
  noAnswer:
    "don't know, do not know, dk, not applicable, does not apply to my situation, no opinion, no answer, " +
    "not answered, unanswered, no response, prefer not to say, prefer not to answer, rather not say, " +
    "I'd rather not say, decline to answer, declined, refused, refuse to answer, can't say, cannot say, " +
    "can't choose, unable to judge, unable to rate, no basis to judge, don't remember, skipped, unknown, " +
    "not displayed, n/a, do not wish to answer, don't wish to answer, do not want to answer, " +
    "don't want to answer, choose not to answer, prefer not to respond",
  inapplicable: "does not apply, doesn't apply, does not apply to me, doesn't apply to me, not relevant",
  frequency: {
    never: "never, none of the time, at no time, not at all",
    almostNever:
      "almost never, hardly ever, very rarely, very seldom, very infrequently, never or very rarely, " +
      "never or almost never",
    rarely: "rarely, seldom, infrequently, not often, not very often, a little of the time",
    occasionally:
      "occasionally, once in a while, now and then, from time to time, less than half the time, " +
      "less than half of the time",
    sometimes: "sometimes, some of the time, at times",
    half: "about half the time, half the time, about half of the time, half of the time",
    fairlyOften:
      "fairly often, quite often, regularly, a good bit of the time, more than half the time, " +
      "more than half of the time",
    often: "often, frequently, a lot of the time",
    usually: "usually, most of the time, mostly, most times",
    veryOften: "very often, very frequently",
    almostAlways: "almost always, nearly always, very often or always, almost always or always",
    always: "always, all the time, all of the time, every time, constantly",
  },
  quality: {
    terrible: "terrible, awful",
    veryPoor: "very poor, very bad",
    poor: "poor, bad",
    belowAverage: "below average",
    fair: "fair, acceptable, satisfactory, adequate",
    average: "average",
    aboveAverage: "above average",
    good: "good",
    veryGood: "very good",
    excellent: "excellent, outstanding",
  },
  scales: [
    "no, sometimes, yes",
    "poor, fair, satisfactory, very good, excellent",
    "almost never, very infrequently, somewhat infrequently, somewhat frequently, very frequently, almost always",
    "none, mild, moderate, severe",
    "not at all, several days, more than half the days|more than half of the days|over half the days, " +
      "nearly every day",
    "did not apply to me at all, applied to me to some degree or some of the time, " +
      "applied to me to a considerable degree or a good part of time|applied to me to a considerable degree or a good part of the time, " +
      "applied to me very much or most of the time",
    "rarely or none of the time, some or a little of the time, " +
      "occasionally or a moderate amount of time|occasionally or a moderate amount of the time, " +
      "most or all of the time",
    "none|not at all, mild|mildly, moderate|moderately, severe|severely, very severe|extreme|extremely severe",
    "never, less than monthly|less than once a month, monthly|once a month, weekly|once a week, " +
      "daily|every day|daily or almost daily",
    "never, a few times a year or less|a few times a year, once a month or less|once a month, " +
      "a few times a month, once a week, a few times a week, every day|daily",
    "not at all, no more than usual, rather more than usual, much more than usual",
  ],
  headers: {
    person: "age, ageyr, agemo, agegroup, how old, sex, gender, male, female, birth, born, birthyear, yob",
    background:
      "education, educ, edu, degree, qualification, school, grade, class, semester, year, years, hours, gpa, " +
      "major, faculty, department, income, salary, occupation, employment, employed, job title, tenure, marital, " +
      "married, children, household, ethnicity, ethnic, race, religion, nationality, country, region, state, " +
      "city, town, zip, postcode, language, group, condition, cohort, wave, site, weight, height, bmi, consent, " +
      "participate, status, version, source, device, browser, attention check, mother, father, choice",
    total: "total, tot, sum, mean, avg, average, score, subscale, composite, index, overall",
    respondent:
      "id, participant, subject, subj, respondent, response id, person, user, student, case, record, pid, " +
      "prolific, worker, email, username",
    item: "item, question, variable, statement, name, key, measure",
    answer: "response, resp, answer, value, rating, score",
    placeholder: "response, open-ended response",
  },
};
