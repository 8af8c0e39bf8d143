/** Every language has this shape, so a missing translation is a compile error. */
export type Text = typeof en;

export const en = {
  language: "English",
  locale: "en-GB",
  council: "Exampleton Council",
  service: "Resident’s parking permit",
  fictional: "Exampleton is a fictional town. This service issues no real permits.",
  continue: "Continue",
  save: "Save and come back later",

  titles: {
    main: "Apply for a resident’s parking permit",
    zone: "Where do you live?",
    ineligible: "You cannot get a resident’s permit",
    name: "Your full name",
    born: "Your date of birth",
    address: "Your address",
    email: "Your email address",
    vehicle: "Vehicle details",
    vehicles: "Your vehicles",
    starts: "Permit start date",
    proof: "Proof of address",
    check: "Check your answers",
    done: "Application sent",
    saved: "Your answers are saved",
  },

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
    elsewhere: "Somewhere else",
    messages: { requiredChoice: "Select where you live" },
  },
  ineligible: {
    why: "Permits are only for people who live in one of Exampleton’s parking zones.",
    instead:
      "You need no permit to park outside the zones. Inside them, you can use the pay and display bays.",
    change: "Change where you live",
  },
  name: {
    hint: "As it appears on your proof of address.",
    messages: { required: "Enter your full name" },
  },
  born: {
    hint: "For example, 27 3 1985",
    tooYoung: "You must be 17 or older to apply",
    messages: { required: "Enter your date of birth" },
  },
  address: {
    street: "House number and street",
    noStreet: "Enter your house number and street",
    postcode: "Postcode",
    noPostcode: "Enter your postcode",
  },
  email: {
    hint: "We will use it only to write to you about this application.",
    messages: { required: "Enter your email address" },
  },
  vehicle: {
    plate: "Registration number",
    plateHint: "For example, AB12 CDE",
    noPlate: "Enter the registration number",
    notPlate: "Enter a registration number of 2 to 10 letters and digits, like AB12 CDE",
    model: "Make and colour",
    modelHint: "For example, blue Fiat",
    noModel: "Enter the make and colour",
  },
  vehicles: {
    hint: "A permit covers up to 3 vehicles.",
    twice: "Two vehicles have the same registration number. Change or remove one",
    messages: {
      addFirst: "Add a vehicle",
      addAnother: "Add another vehicle",
      requiredItem: "Add at least one vehicle",
    },
  },
  starts: {
    hint: (example: string): string => `Today or in the next 60 days. For example, ${example}`,
    messages: { required: "Enter the date on which the permit should start" },
  },
  proof: {
    hint: "A bill or bank statement from the last 3 months, as a PDF, JPEG or PNG file of up to 5 MB.",
    missing: "Choose a file that shows your address",
    wrongType: "The file must be a PDF, JPEG or PNG",
  },
  check: {
    declaration: "Now send your application",
    promise:
      "By sending it, you confirm that your answers are correct and that you keep these vehicles at this address.",
    submit: "Accept and send",
  },
  done: {
    reference: "Your reference is",
    download: "Download your receipt (text file)",
    next: "What happens next",
    reply: (email: string): string =>
      `We will check your proof of address and write to ${email} within 5 working days.`,
    notYet: "Do not park in a residents’ bay until you have your permit.",
  },
  receipt: {
    title: "Receipt for your parking permit application",
    reference: "Reference",
    received: "Received",
    zone: "Parking zone",
    vehicle: "Vehicle",
    unknown: "There is no receipt at that address. Check that you copied the whole link.",
  },
  saved: {
    keep: (date: string): string =>
      `Copy or bookmark this link. It opens your application on any device until ${date}.`,
    private: "Anyone who has the link can see your answers, so keep it to yourself.",
    goOn: "Continue your application",
  },
};
