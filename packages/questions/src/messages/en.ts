/** The texts that every complete set of messages has. A `{word}` is filled in. */
const required = {
  // Buttons and labels
  back: "Back",
  continue: "Continue",
  startAgain: "Start again",
  change: "Change",
  remove: "Remove",
  addFirst: "Add",
  addAnother: "Add another",
  optional: "optional",
  choose: "Choose…",
  yes: "Yes",
  no: "No",
  day: "Day",
  month: "Month",
  year: "Year",
  notProvided: "Not provided",
  concealed: "Provided, and hidden for your safety",
  privateKept: "You have answered this. Leave it blank to keep your answer.",
  privateRemove: "Remove my answer",
  fileKept: "Uploaded: {name} ({size}). Choose another file to replace it.",
  fileRemove: "Remove {name}",

  // Errors in answers
  errorPrefix: "Error: ",
  errorSummary: "There is a problem",
  required: "Enter an answer for “{label}”",
  requiredChoice: "Select an answer for “{label}”",
  requiredTick: "Tick “{label}” to continue",
  requiredFile: "Choose a file for “{label}”",
  requiredItem: "Add at least one entry to “{label}”",
  invalid: "Check your answer for “{label}”",
  invalidItem: "Change or remove entry {number} of “{label}”",
  notOnOffer: "Select one of the options for “{label}”",
  tooShort: "“{label}” must be {min, plural, one {# character} other {# characters}} or more",
  tooLong: "“{label}” must be {max, plural, one {# character} other {# characters}} or fewer",
  notEmail: "“{label}” must be an email address, like name@example.com",
  notNumber: "“{label}” must be a number, like {example}",
  ambiguousNumber: "“{label}” could be read in two ways. Use “{mark}” as the decimal mark, like {example}",
  notWhole: "“{label}” must be a whole number",
  tooManyDecimals: "“{label}” has too many decimal places. It can have {decimals}",
  tooManyDigits: "“{label}” has too many digits",
  tooSmall: "“{label}” must be {min} or more",
  tooLarge: "“{label}” must be {max} or less",
  missingDay: "“{label}” must include a day",
  missingMonth: "“{label}” must include a month",
  missingYear: "“{label}” must include a year",
  shortYear: "The year in “{label}” must have 4 digits, so that the century is clear",
  notDate: "“{label}” must be a real date",
  tooEarly: "“{label}” must be {min} or later",
  tooLate: "“{label}” must be {max} or earlier",
  tooFew: "“{label}” needs at least {min, plural, one {# entry} other {# entries}}",
  tooMany: "“{label}” can have no more than {max, plural, one {# entry} other {# entries}}",
  fileTooLarge: "{name} is too large. The file for “{label}” must be no larger than {max}",
  fileWrongType: "{name} cannot be used. The file for “{label}” must be of this type: {accept}",
  fileEmpty: "{name} is empty. Choose another file for “{label}”",
  fileGone: "{name}, the file for “{label}”, is no longer here. Choose it again",

  // Login
  logIn: "Log in",
  user: "User name",
  password: "Password",
  loginNeeded: "Log in to continue.",
  loginExpired: "Your session has ended. Log in to continue; your answers are kept.",
  loginBlank: "Enter your user name and password",
  loginWrong: "The user name or password is not right",
  loginLocked: "Too many failed attempts. Try again {when}",

  // Pages that stand in for a screen
  problem: "Sorry, there is a problem",
  serverError: "Something went wrong on our side. Go back and try again.",
  unavailable: "The service is unavailable at the moment. Go back and try again in a little while.",
  bodyTooLarge: "The form is larger than the limit of {limit} bytes (limits.bodyBytes).",
  tooManyParams: "The form has more than the limit of {limit} params (limits.params).",
  tooManyFiles: "The form has more than the limit of {limit} files (limits.files).",
  uploadsTooLarge: "The upload is far larger than the limit of {limit} bytes a file (limits.fileBytes).",
  notAForm: "Send the form as application/x-www-form-urlencoded or multipart/form-data.",
  unreadable: "The form arrived incomplete or damaged. Go back and send it again.",
  stalled: "The form took too long to arrive. Go back and send it again.",
  methodNotAllowed: "This address takes only GET, HEAD and POST.",
  postOnly: "This step can only be taken with its button. Go back and press it.",
  crossSite: "The form was sent from another site, so it was refused.",
  addressRefused: "This service is not open to your network address.",
  sealBroken:
    "Some of your answers have expired or could not be read. You can go on, and may be asked for them again.",
  linkExpired: "This link has expired, and the answers in it are gone. You can go on, and enter them again.",
  pageTooOld: "This page was opened too long ago, so nothing was done. You can go on, and send it again.",
  draftExpired: "There are no saved answers at this link. They have expired, or have already been sent.",
  draftOfAnother: "These saved answers belong to another user.",
  outcomeUnknown:
    "We could not finish your request, and do not know whether it went through. It has not been tried again. Check before you start over.",
  stillRunning: "Your request is still being worked on. Reload this page in a moment; it will not run twice.",
};

/** Texts that a set of messages may leave out, so that adding one here breaks no translation. */
const further = {
  // Answers
  hasSign: "“{label}” must be a number alone, without “{sign}”",
  notMoney: "“{label}” must be an amount of money, like {example}",
  wrongCurrency: "“{label}” must be an amount in {currency}, without “{sign}”",
  ambiguousDate: "“{label}” could be read in two ways. Enter the day, month and year each in its own box",
  otherCalendar: "“{label}” must be in the Gregorian calendar, with a year like {example}",
  notMonth: "“{label}” must be a real month and year",
  notTime: "“{label}” must be a time of day, like {example}",
  notBefore: "“{label}” must be {min} or later",
  notAfter: "“{label}” must be {max} or earlier",
  notUrl: "“{label}” must be a web address, like www.example.org",
  notPhone:
    "“{label}” must be a phone number, with its area code. For another country, start with + and its code",
  phoneNeedsCode: "“{label}” must start with + and the country’s code",
  phoneExtension: "“{label}” must be a phone number without an extension",
  fileSeveral: "Choose only one file for “{label}”",
  fileRefused: "Not every file was added. {reason}",
  filesGone: "{name} is no longer here. Remove it from “{label}”, and choose it again",
  filesKept: "{count, plural, one {# file} other {# files}} uploaded: {names}.",

  // Round a screen
  skip: "Skip to main content",
  service: "Service information",
  menu: "Menu",
  language: "Language",
  notice: "Important",

  // Actions and budgets
  alreadySentTitle: "This was already sent",
  alreadySent:
    "The same answers have been sent before, so nothing was done this time. If you mean to send them once more, you can.",
  sendAsNew: "Send as new",
  alreadyFinal: "This was already sent, and can be sent only once. Your later changes were not included.",
  earlierUnknown:
    "We could not finish an earlier request, and do not know whether it went through. Nothing was done this time. Check before you send it again.",
  actionRanTitle: "Your request went through",
  actionRan: "Your request was carried out, but something went wrong afterwards. Do not send it again.",
  pageTooLarge: "The page would be larger than the limit of {limit} bytes (limits.pageBytes).",
  tooMuchToPark:
    "The links of this page would need more storage than the limit of {limit} bytes (limits.parkedBytes).",

  workingPercent: "{percent}% done. This page will update by itself.",
  working: "This may take a while. This page will update by itself.",
  checkAgain: "Check again",
  workFailed: "The work could not be finished. You can go back to your answers and try again.",
  linkOfAnotherBrowser: "This link was made in another browser, so the answers in it were left out.",
  draftOfAnotherBrowser: "These saved answers open only in the browser that saved them, with its cookies.",

  // Flows
  item: "{label} (entry {number})",
  notStarted: "Not started",
  inProgress: "In progress",
  completed: "Completed",
  tasksLeft: "Complete “{task}” before you continue",

  // Why a question is asked again
  questionChanged: "This question has changed since you answered it. Answer it again.",
  answersChanged: "Something that this depends on has changed. Answer it again.",
  choiceGone: "Something that you chose is no longer available. Check your answer.",
  questionAdded: "This page has a new question. Check your answers, and continue.",
  editedMeanwhile: "“{label}” has meanwhile been changed to “{value}”. Save again to keep your own answer",

  // A press that did not run
  alreadyDone: "This had been done already, so nothing was done this time.",
  doAgain: "Do it again",
  useForNew: "Use these answers for a new one",
  cannotTell:
    "We cannot tell whether this was sent before, so nothing was done. Check before you send it again.",
  loggedOut: "You have logged out.",
  loggedIn: "You are logged in.",
  newerDraft: "These are not your latest answers. You saved again later, with another link.",
  fileNotKept: "{name} was not kept. {reason}",

  // Answer data
  wrongType: "“{label}” has the wrong type of value. It takes {type}",
  was: "Before: {text}",

  // Files
  notKeptTooLarge: "It is larger than {max}.",
  notKeptWrongType: "It must be of this type: {accept}.",
  notKeptEmpty: "It is empty.",
  notKeptSeveral: "Only one file can be chosen.",
  anyImage: "image",
  anyAudio: "audio",
  anyVideo: "video",
  anyText: "text",
  needsMoreFiles: "“{label}” needs at least {min, plural, one {# file} other {# files}}",
  needsFewerFiles:
    "“{label}” can have no more than {max, plural, one {# file} other {# files}}. Remove the others",

  // Choices
  needsMoreChoices: "Select at least {min, plural, one {# option} other {# options}} for “{label}”",
  needsFewerChoices: "Select no more than {max, plural, one {# option} other {# options}} for “{label}”",
  exclusiveChoice: "Select either “{choice}” or other options for “{label}”, not both",

  // A search among many choices
  searchHint: "Type what you are looking for, and continue.",
  searchNone: "Nothing matches “{text}”. Check the spelling, or try other words for “{label}”",
  searchMatches: "Select a match for “{text}”",
  searchMore: "There are more matches than these {count}. Type more to narrow them down.",

  // Addresses
  addressLine1: "Address line 1",
  addressLine2: "Address line 2",
  addressTown: "Town or city",
  addressSuburb: "Suburb",
  addressDistrict: "District",
  addressRegion: "Region",
  addressProvince: "Province",
  addressState: "State",
  addressCounty: "County",
  addressPrefecture: "Prefecture",
  addressEmirate: "Emirate",
  addressParish: "Parish",
  addressIsland: "Island",
  addressDepartment: "Department",
  addressPostcode: "Postcode",
  addressZip: "ZIP code",
  addressPin: "PIN code",
  addressEircode: "Eircode",
  addressMissing: "Fill in “{part}” for “{label}”",
  notPostcode: "“{part}” for “{label}” must be complete and correct, like {example}",

  // Tables
  search: "Search",
  searchTable: "Search for",
  showAll: "Show all",
  rowsShown: "Showing {first} to {last} of {total}",
  noRows: "There is nothing to show.",
  noRowsFound: "Nothing matches “{text}”.",
  selectRow: "Select",
  pages: "Pages",
  pageNumber: "Page {number}",
  previousPage: "Previous",
  nextPage: "Next",

  // Others
  progress: "Progress",
  progressPart: "Step {number} of {total}",
  otherAnswers: "Other answers",
  itemCount: "{count, plural, one {# entry} other {# entries}}",
  loginBlankAs: "Fill in “{label}” and your password",
  loginWrongAs: "“{label}” or the password is not right",
  pageNotFound: "There is no page at that address. This is the start page.",
  or: "or",
};

/** Every text that the framework shows. */
export const en = { ...required, ...further };

export type AllMessages = typeof en;
export type MessageKey = keyof AllMessages;
/**
 * A whole language's texts. Those that it may leave out are shown in English.
 *
 * @example
 * const dutch: Partial<Messages> = { back: "Terug", required: "Vul “{label}” in" };
 */
export type Messages = typeof required & Partial<typeof further>;
