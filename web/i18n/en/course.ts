// What is needed without the second script. The rest is in `web/course/messages/`.
export const course = {
  "view.lesson": "Learn",
  "error.course.missing":
    "The lessons are in {file}, which could not be loaded. It belongs in the same folder as hashlab.js. The rest works without it.",
  "error.course.stranger":
    "The lessons are in {file}, which is from another release than hashlab.js. Replace both together. The rest works without it.",
  "error.progress.other":
    'This is not Hashlab’s progress, which is a JSON object with "format": "hashlab-progress".',
  "error.progress.damaged": 'This progress is damaged: it must have "v": 1 and a list of "records".',
  "error.progress.not-json": "This progress is damaged: it is no longer JSON ({cause}).",
  "error.progress.newer":
    "This progress is in format {version}, from a newer Hashlab. This one reads format {known}.",
  "error.value.facts":
    "The run's result cannot be used here. It must be a JSON object of at most {limit,} values and {depth} levels.",
  "error.value.too-many": "A page can have at most {limit,} formulas.",
};
