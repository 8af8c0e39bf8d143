/** Every language has this shape, so a missing translation is a compile error. */
export type Text = typeof en;

export const en = {
  locale: "en-GB",
  council: "Exampleton Council",
  service: "Resident’s parking permit",
  fictional: "Exampleton is a fictional town. This service issues no real permits.",
  continue: "Continue",
  save: "Save and come back later",
  yes: { value: "yes", label: "Yes" },
  no: { value: "no", label: "No" },

  titles: {
    main: "Apply for a resident’s parking permit",
    zone: "Where do you live?",
    ineligible: "You cannot get a resident’s permit",
    name: "Your full name",
    born: "Your date of birth",
    address: "Your address",
    email: "Your email address",
    tasks: "Your application",
    texts: "Shall we text you when the permit is ready?",
    shared: "Will anyone share the permit with you?",
    otherName: "Their full name",
    otherAddress: (name: string): string => `Address of ${name}`,
    vehicles: "Your vehicles",
    starts: "Permit start date",
    proof: "Proof of address",
    electric: (plate: string): string => `Is ${plate} fully electric?`,
    street: "Which street will you usually park in?",
    declaration: "Declaration",
    case: "Your application",
    check: "Check your answers",
    done: "Application sent",
    saved: "Your answers are saved",
  },
  tasks: { you: "About you", other: "Co-applicant", permit: "Vehicles and start date", proof: "Documents" },

  main: {
    lead: "If you live in one of Exampleton’s parking zones, a permit lets you park in its residents’ bays for 12 months.",
    youNeed: "What you need",
    needs: [
      "the registration number of each vehicle, up to 3",
      "a photo or PDF of a bill or bank statement that shows your address",
    ],
    time: "It takes about 5 minutes. You can save your answers and come back later.",
    start: "Start now",
  },
  zone: {
    hint: "Your zone is on the parking signs in your street.",
    choice: (id: string, name: string): string => `Zone ${id}, ${name}`,
    summaryLabel: "Parking zone",
    elsewhere: "Somewhere else",
    messages: { requiredChoice: "Select where you live" },
  },
  ineligible:
    "Permits are only for people who live in one of Exampleton’s parking zones. You need no permit to park outside the zones. Inside them, you can use the pay and display bays.",
  name: {
    hint: "As it appears on your proof of address.",
    messages: { required: "Enter your full name" },
  },
  born: {
    hint: "For example, 27 3 1985",
    inFuture: "Your date of birth must be in the past",
    tooYoung: "You must be 17 or older to apply",
    messages: { required: "Enter your date of birth" },
  },
  email: {
    hint: "We will use it only to write to you about this application.",
    messages: { required: "Enter your email address" },
  },
  texts: { phone: "Mobile number", messages: { requiredChoice: "Select yes if you want a text message" } },
  shared: {
    hint: "For example, a partner or a carer who drives the same vehicle.",
    messages: { requiredChoice: "Select yes if anyone will share the permit" },
  },
  otherName: { messages: { required: "Enter their full name" } },
  vehicle: {
    plate: "Registration number",
    forPlate: { hint: "For example, AB12 CDE", messages: { required: "Enter the registration number" } },
    notPlate: "Enter a registration number of 2 to 10 letters and digits, like AB12 CDE",
    model: "Make and colour",
    forModel: { hint: "For example, blue Fiat", messages: { required: "Enter the make and colour" } },
  },
  vehicles: {
    hint: "A permit covers up to 3 vehicles.",
    twice: "Two vehicles have the same registration number. Change or remove one",
    messages: {
      item: "Vehicle {number}",
      addFirst: "Add a vehicle",
      addAnother: "Add another vehicle",
      requiredItem: "Add at least one vehicle",
    },
  },
  electric: { hint: "It costs less to park a vehicle that has no petrol or diesel engine." },
  street: { hint: "Type all or part of its name. It must be in your zone.", summaryLabel: "Usual street" },
  fee: "Fee for 12 months",
  declaration: {
    label: "I live at this address, I keep these vehicles there, and my answers are true",
    summaryLabel: "Declaration",
    messages: { requiredTick: "Tick the box to make the declaration" },
  },
  starts: {
    hint: (example: string): string => `Today or in the next 60 days. For example, ${example}`,
    messages: { required: "Enter the date on which the permit should start" },
  },
  proof: {
    hint: "A bill or bank statement from the last 3 months. You can add up to 3 PDF, JPEG or PNG files, of up to 5 MB each.",
    messages: {
      requiredFile: "Choose a file that shows your address",
      fileWrongType: "The file must be a PDF, JPEG or PNG",
    },
  },
  check: {
    declaration: "Now send your application",
    promise: "We will email you a copy of your answers. You pay the fee only if we approve your application.",
    submit: "Accept and send",
  },
  done: {
    reference: "Your reference is",
    download: "Download your receipt (text file)",
    track: "See how your application stands",
    next: "What happens next",
    reply: (email: string): string =>
      `We will check your proof of address and write to ${email} within 5 working days.`,
    notYet: "Do not park in a residents’ bay until you have your permit.",
  },
  receipt: {
    title: "Receipt for your parking permit application",
    reference: "Reference",
    received: "Received",
    unknown: "There is no receipt at that address. Check that you copied the whole link.",
  },
  status: { sent: "Received", returned: "Returned for changes", approved: "Approved", refused: "Refused" },
  news: {
    sent: "We have your application, and will reply within 5 working days.",
    returned: "We need you to change some answers and send your application again.",
    approved: "We have approved your application. We will post your permit with the bill.",
    refused: "We have refused your application, for this reason:",
  },
  case: {
    amend: "Change and send again",
    renew: "Renew this permit",
    history: "History",
    movedOn: "This application has moved on since you opened it, so nothing was changed.",
    greeting: (name: string): string => `Dear ${name},`,
    link: "Your application is at this link. Anyone who has it can see your answers, so keep it to yourself.",
  },
  saved: {
    keep: (date: string): string =>
      `Copy or bookmark this link. It opens your application on any device until ${date}.`,
    private: "Anyone who has the link can see your answers, so keep it to yourself.",
    goOn: "Continue your application",
  },
};
