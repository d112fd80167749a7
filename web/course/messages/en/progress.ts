export const progress = {
  "overview.title": "Learn hashing",
  "overview.lead":
    "Short lessons, each with a picture that you can change. All you need is arrays and remainders.",
  "overview.start": "Start: {title}",
  "overview.continue": "Continue: {title}",
  "overview.practise": "Practise: {title}",
  "overview.lessons": "Lessons",
  "overview.lessons.done": "{done} of {count} done",
  "overview.lesson.done": "Done",
  "overview.lesson.at": "Page {page} of {pages}",
  "overview.topics": "Practice",
  "overview.topics.mastered": "{done} of {count} mastered",
  "overview.topic.mastered": "Mastered",
  "overview.level.passed": "{level}: passed.",
  "overview.mastery":
    "Solve a new exercise with no mistake or hint to tick its level: easy, medium, hard. Three ticks master a topic.",
  "overview.glossary": "Glossary",
  "overview.write": "Write a lesson",

  "progress.title": "Your progress",
  "progress.kept": "Your progress stays in this browser.",
  "progress.save": "Save",
  "progress.save-file": "Save it as a file",
  "progress.open": "Open…",
  "progress.opened": "The progress in {name} is added to yours.",
  "progress.opened-in-part": "Part of {name} could not be read. The rest is added to your progress.",
  "progress.erase": "Erase…",
  "progress.erase.ask": "Erase all your progress? This cannot be undone.",
  "progress.erase.yes": "Erase it",
  "progress.erase.no": "Keep it",
  "progress.erased": "Your progress is erased.",
  "progress.erased-here": "The progress of this visit is erased. The browser’s storage is as it was.",

  "progress.fault.blocked":
    "Your progress is not being kept: the browser does not let this page store anything.",
  "progress.fault.full": "Your progress is not being kept: the browser has no room for it.",
  "progress.fault.damaged":
    "Your progress is not being kept: what was stored is damaged, and stays until you choose Erase.",
  "progress.fault.newer":
    "Your progress is not being kept: a newer Hashlab has stored its own here, in a format that this one cannot read.",
  "progress.stored-unread":
    "Part of your stored progress could not be read. The rest is here, and is being kept.",
};
